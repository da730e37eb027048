"""Opens each table of a GeoPackage from PostGIS and from the file, and prints what QGIS made of each pair as JSON.

usage: open_tables_in_qgis.py URL SCHEMA noise.gpkg
"""
import json
import os
import sqlite3
import sys
from urllib.parse import unquote, urlparse

from qgis.core import QgsApplication, QgsDataSourceUri, QgsVectorLayer

sys.dont_write_bytecode = True
from open_in_qgis import describe


def table(url, schema, name):
    uri = QgsDataSourceUri()
    uri.setConnection(unquote(url.hostname), str(url.port), url.path[1:], url.username, url.password)
    uri.setDataSource(schema, name, "geom")
    return QgsVectorLayer(uri.uri(), name, "postgres")


def main(url, schema, package):
    names = [row[0] for row in sqlite3.connect(package).execute("SELECT table_name FROM gpkg_geometry_columns")]
    print(json.dumps([
        [describe(table(urlparse(url), schema, name)), describe(QgsVectorLayer(f"{package}|layername={name}", name, "ogr"))]
        for name in names
    ]), flush=True)


application = QgsApplication([], False, os.path.join(os.path.dirname(sys.argv[3]), "qgis-profile"))
application.initQgis()
main(*sys.argv[1:])
os._exit(0)  # QGIS can crash while Python tears its objects down.
