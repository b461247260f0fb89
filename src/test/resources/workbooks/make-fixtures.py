#!/usr/bin/python3
"""Makes the files in this folder with openpyxl, xlwt and LibreOffice Calc, but for calc.xml, which is plain text.

The figures are invented.
"""
import datetime
import os
import re
import shutil
import subprocess
import tempfile
import zipfile

import openpyxl
import xlwt
from openpyxl.comments import Comment

os.chdir(os.path.dirname(os.path.abspath(__file__)))


def runs(match):
    before, mark, after = match.groups()
    def plain(text):
        return f"<r><t>{text}</t></r>" if text else ""

    return f'{plain(before)}<r><rPr><vertAlign val="superscript"/></rPr><t>{mark}</t></r>{plain(after)}'


def save(book, path):
    """Text between two ^ is raised."""
    book.save(path)
    with zipfile.ZipFile(path) as saved:
        parts = {name: saved.read(name).decode() for name in saved.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as out:
        for name, xml in parts.items():
            out.writestr(name, re.sub(r"<t>([^<^]*)\^([^<^]*)\^([^<]*)</t>", runs, xml))


book = openpyxl.Workbook()
book.active.title = "Notas"
book.active.append(["Fonte: exemplo"])

cells = book.create_sheet("Células")
cells.append(["Tabela 1"])
cells.merge_cells("A1:C1")
cells.append([])
for row in [
    ("id", "value"),
    ("text", "São  João"),
    ("whole", 10351),
    ("fraction", -0.125),
    ("date", datetime.date(2024, 7, 1), 'd "de" mmmm "de" yyyy'),
    ("instant", datetime.datetime(2024, 7, 1, 6, 30), "dd/mm/yyyy hh:mm"),
    ("time", datetime.time(5, 11, 58), "h:mm:ss"),
    ("percent", 0.25, "0%"),
    ("unit", 12.5, '#,##0.0 "m3/d"'),
    ("mark", "10351^1^"),
    ("leading mark", "^2^10351"),
    ("bracketed mark", "10351^(3)^"),
    ("power", "m^3^/h"),
    ("commented", "7"),
    ("error", "=1/0"),
    ("product", "=B5*2"),
    ("zero", "=B5-10351"),
    ("looked up zero", '=COUNTIF(A4:A6,"none")'),
    ("empty", '=IF(B5>0,"",1)'),
    ("joined", '=A4&"s"'),
]:
    cells.append(row[:2])
    if len(row) > 2:
        cells.cell(cells.max_row, 2).number_format = row[2]
cells["B16"].comment = Comment("99", "")

merged = book.create_sheet("Merged")
for row in [("from", "to", "a", "b"), ("S", "A", 10, 1), (None, "B", None, 2), (None, "C", 30), ("T", "D", 4, 4)]:
    merged.append(row)
for cell_range in ["A2:A4", "C2:C3", "C4:D4"]:
    merged.merge_cells(cell_range)

hidden = book.create_sheet("Oculta")
hidden.sheet_state = "hidden"
hidden.append(["id", "value"])
hidden.append(["old", 1])
save(book, "uncalculated.xlsx")

with tempfile.TemporaryDirectory() as folder:
    shutil.copy("uncalculated.xlsx", folder + "/calc.xlsx")
    profile = "-env:UserInstallation=file://" + folder
    for target in ["xlsx", "xls", "ods"]:
        subprocess.run(["soffice", profile, "--headless", "--convert-to", target, folder + "/calc.xlsx"], check=True)

old = xlwt.Workbook()
old.dates_1904 = True
sheet = old.add_sheet("Plan1")
for number, row in enumerate([
    ("id", "value"),
    ("whole", 10351),
    ("product", xlwt.Formula("B2*2")),
    ("guarded", xlwt.Formula('IF(B2="","",B2)')),
    ("yes", True),
]):
    for column, value in enumerate(row):
        sheet.write(number, column, value)
sheet.write(5, 0, "date")
sheet.write(5, 1, datetime.date(2024, 7, 1), xlwt.easyxf(num_format_str="dd/mm/yy"))
sheet.write(6, 0, "leading mark")
sheet.write_rich_text(6, 1, ["2", ("10351", xlwt.Font())], xlwt.easyxf("font: escapement superscript"))
old.save("uncalculated.xls")
