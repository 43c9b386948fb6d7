"""Writes small workbooks part by part, with the cell formats that GDAL's writers lack."""
import zipfile
from xml.sax.saxutils import escape

OOXML = "http://schemas.openxmlformats.org"


class Percent(float):
    """A fraction that is shown as a percentage."""


def xlsx_cell(reference, value):
    if isinstance(value, str):
        return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return f'<c r="{reference}" s="{1 if isinstance(value, Percent) else 2}"><v>{float(value):.15g}</v></c>'


def xlsx_parts(rows):
    cells = "".join(f'<row r="{number}">' + "".join(xlsx_cell(f"{chr(65 + column)}{number}", value)
                                                    for column, value in enumerate(row) if value != "") + "</row>"
                    for number, row in enumerate(rows, 1) if row)
    main = f'xmlns="{OOXML}/spreadsheetml/2006/main" xmlns:r="{OOXML}/officeDocument/2006/relationships"'
    return {
        "[Content_Types].xml": f'<Types xmlns="{OOXML}/package/2006/content-types"><Override '
        'PartName="/xl/worksheets/sheet1.xml" ContentType="application/vnd.openxmlformats-officedocument.'
        'spreadsheetml.worksheet+xml"/></Types>',
        "xl/workbook.xml": f'<workbook {main}><sheets><sheet name="data" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{OOXML}/package/2006/relationships">'
        f'<Relationship Id="rId1" Type="{OOXML}/officeDocument/2006/relationships/worksheet" '
        'Target="worksheets/sheet1.xml"/></Relationships>',
        "xl/styles.xml": f'<styleSheet {main}><numFmts><numFmt numFmtId="164" formatCode="0.0%"/>'
        '<numFmt numFmtId="165" formatCode="0&quot;%&quot;"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>'
        '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>',
        "xl/worksheets/sheet1.xml": f"<worksheet {main}><sheetData>{cells}</sheetData></worksheet>"}


def ods_cell(value):
    if value == "":
        return "<table:table-cell/>"
    if isinstance(value, str):
        return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
    kind = "percentage" if isinstance(value, Percent) else "float"
    return f'<table:table-cell office:value-type="{kind}" office:value="{float(value):.15g}"/>'


def ods_parts(rows):
    cells = "".join(f"<table:table-row>{''.join(map(ods_cell, row or ['']))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                      for name in ("office", "table", "text"))
    return {"mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml": f'<office:document-content {spaces}><office:body><office:spreadsheet>'
            f'<table:table table:name="data">{cells}</table:table></office:spreadsheet></office:body>'
            "</office:document-content>"}


def write_workbook(path, rows):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in (ods_parts if path.suffix == ".ods" else xlsx_parts)(rows).items():
            archive.writestr(name, text if name == "mimetype" else '<?xml version="1.0" encoding="UTF-8"?>' + text)
    return path
