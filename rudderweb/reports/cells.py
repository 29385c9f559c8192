from rudderweb.reports.blocks import Cell, Number, Table, Verdict
from rudderweb.showing import measure


def cell_text(cell: Cell) -> str:
    if isinstance(cell, Number):
        return measure(cell.value, cell.unit, cell.decimals)
    return cell.text if isinstance(cell, Verdict) else str(cell)


def numeric_columns(table: Table) -> list[bool]:
    """Which columns hold numbers, and so stand to the right."""
    rows = [*table.rows, *table.totals]
    return [any(isinstance(row[index], Number) for row in rows if index < len(row)) for index in range(len(table.head))]
