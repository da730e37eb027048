"""Opens a project in QGIS, draws it to a PNG, and prints what QGIS found as JSON.

usage: open_in_qgis.py PROJECT.qgz PICTURE.png [WIDTH HEIGHT]
"""
import json
import os
import sys

from qgis.core import (QgsApplication, QgsExpressionContextUtils, QgsMapRendererSequentialJob, QgsMapSettings, QgsProject,
                       QgsRectangle, QgsRenderContext, QgsVectorLayer)
from qgis.PyQt.QtCore import QSize


def drawn_colours(layer):
    """The colour of each feature, or None where the style does not draw it."""
    context = QgsRenderContext()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    colours = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbols = renderer.symbolsForFeature(feature, context)
        colours.append(symbols[0].color().name() if symbols else None)
    renderer.stopRender(context)
    return colours


def describe(layer):
    drawn = layer.isValid() and layer.isSpatial()
    return {
        "name": layer.name(),
        "valid": layer.isValid(),
        "crs": layer.crs().authid(),
        "aliases": {field.name(): field.alias() for field in layer.fields() if field.name() != "fid"},
        "legend": [item.label() for item in layer.renderer().legendSymbolItems()] if drawn else [],
        "colours": drawn_colours(layer) if drawn else [],
    }


def draw(project, path, size):
    root = project.layerTreeRoot()
    settings = QgsMapSettings()
    settings.setLayers([node.layer() for node in root.findLayers() if node.isVisible() and node.layer().isSpatial()])
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(size)
    settings.setExtent(QgsRectangle(project.viewSettings().defaultViewExtent()))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    image.save(path)
    return sorted({image.pixelColor(x, y).name() for x in range(0, size.width(), 3) for y in range(0, size.height(), 3)})


def main(path, picture, width=600, height=450):
    project = QgsProject.instance()
    if not project.read(path):
        sys.exit(project.error())
    nodes = project.layerTreeRoot().findLayers()
    sources = sorted({node.layer().source().split("|subset=")[0] for node in nodes})
    print(json.dumps({
        "title": project.title(),
        "crs": project.crs().authid(),
        "units": int(project.crs().mapUnits()),
        "layers": [dict(describe(node.layer()), group=node.parent().name(), visible=node.isVisible()) for node in nodes],
        # Added without the project, a layer has only the style that its GeoPackage holds.
        "alone": [describe(QgsVectorLayer(source, source.split("layername=")[1], "ogr")) for source in sources],
        "pixels": draw(project, picture, QSize(int(width), int(height))),
    }), flush=True)


if __name__ == "__main__":
    application = QgsApplication([], False, os.path.join(os.path.dirname(os.path.abspath(sys.argv[2])), "qgis-profile"))
    application.initQgis()
    main(*sys.argv[1:])
    QgsProject.instance().clear()
    os._exit(0)  # QGIS can crash while Python tears its objects down.
