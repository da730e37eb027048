"""Draws sample-map.png: the sample's QGIS project as it opens, with a legend and a scale bar.

noisegis run data-samples/market-town/project.toml
QT_QPA_PLATFORM=offscreen python3 docs/images/sample-map.py data-samples/market-town/out/noise.qgz docs/images/sample-map.png
"""
import os
import sys

from PIL import Image
from qgis.core import (QgsApplication, QgsLayout, QgsLayoutExporter, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar,
                       QgsLayoutPoint, QgsLayoutSize, QgsLegendRenderer, QgsLegendStyle, QgsMapLayerLegendUtils, QgsProject,
                       QgsRectangle, QgsUnitTypes)
from qgis.PyQt.QtGui import QFont

WIDTH_MM, HEIGHT_MM, LEGEND_MM = 270, 150, 52

application = QgsApplication([], False)
application.initQgis()
project = QgsProject.instance()
project.read(sys.argv[1])
layout = QgsLayout(project)
layout.initializeDefaults()
layout.pageCollection().page(0).setPageSize(QgsLayoutSize(WIDTH_MM, HEIGHT_MM))
shown = [node.layer() for node in project.layerTreeRoot().findLayers() if node.isVisible()]
change = next(layer for layer in shown if layer.name().startswith("Change in noise"))
scheme = next(layer for layer in shown if layer.name() == "Scheme links")

view = QgsLayoutItemMap(layout)
view.attemptResize(QgsLayoutSize(WIDTH_MM - LEGEND_MM, HEIGHT_MM))
view.setLayers(shown)
extent = QgsRectangle(change.extent())
extent.combineExtentWith(scheme.extent())
view.zoomToExtent(extent.scaled(1.03))
layout.addLayoutItem(view)

legend = QgsLayoutItemLegend(layout)
legend.setAutoUpdateModel(False)
legend.model().rootGroup().clear()
classes = legend.model().rootGroup().addLayer(change)
QgsLegendRenderer.setNodeLegendStyle(classes, QgsLegendStyle.Subgroup)
QgsMapLayerLegendUtils.setLegendNodeOrder(classes, list(range(7)))
legend.model().refreshLayerLegend(classes)
legend.model().rootGroup().addLayer(scheme)
legend.setStyleFont(QgsLegendStyle.Subgroup, QFont("Sans", 9, QFont.Bold))
legend.setStyleFont(QgsLegendStyle.SymbolLabel, QFont("Sans", 9))
legend.attemptMove(QgsLayoutPoint(WIDTH_MM - LEGEND_MM + 1, 2))
layout.addLayoutItem(legend)

bar = QgsLayoutItemScaleBar(layout)
bar.setLinkedMap(view)
bar.applyDefaultSettings()
bar.setStyle("Line Ticks Up")
bar.setUnits(QgsUnitTypes.DistanceMeters)
bar.setUnitLabel("m")
bar.setUnitsPerSegment(400)
bar.setNumberOfSegments(1)
bar.setNumberOfSegmentsLeft(0)
text = bar.textFormat()
text.setSize(9)
bar.setTextFormat(text)
bar.attemptMove(QgsLayoutPoint(WIDTH_MM - LEGEND_MM + 1, HEIGHT_MM - 14))
layout.addLayoutItem(bar)

QgsLayoutExporter(layout).renderPageToImage(0, dpi=160).save(sys.argv[2])
Image.open(sys.argv[2]).convert("RGB").quantize(255, method=Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(sys.argv[2], optimize=True)
os._exit(0)  # QGIS can crash while Python tears its objects down.
