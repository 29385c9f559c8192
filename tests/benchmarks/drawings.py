"""Processor time and size of each drawing file of a 10 m boat: `python -m tests.benchmarks.drawings`.

Each round draws a boat of another length, so that typst has seen none of its pages. The median of five is printed.
"""

import gzip
import statistics
import time

from design.drawing import pictures, tiles
from design.drawing.dxf import as_dxf
from design.drawing.lettering import Lettering
from design.drawing.mesh import as_stl
from design.drawing.printing import as_pdf, as_png
from design.drawing.sheets.book import draw_all_sheets
from design.drawing.subject import Subject
from design.drawing.svg import as_svg
from design.rudder.boat_inputs import BoatInputs
from design.rudder.design_inputs import DesignInputs
from design.whole import design_whole

SAY = Lettering()
FILES = {
    "rudder on the stern, SVG": lambda it: as_svg(pictures.rudder_on_stern(it, SAY)).encode(),
    "model 1, SVG": lambda it: as_svg(pictures.model_picture(it, it.fixtures[0], SAY)).encode(),
    "model 2, SVG": lambda it: as_svg(pictures.model_picture(it, it.fixtures[1], SAY)).encode(),
    "link preview, PNG": lambda it: as_png(pictures.link_preview(it, SAY), 1200),
    "all sheets, PDF": lambda it: as_pdf(draw_all_sheets(it, SAY), "Drawings"),
    "templates on A4, PDF": lambda it: as_pdf(tiles.templates(it, "a4", SAY), "Templates"),
    "cutting file, DXF": lambda it: as_dxf(it, SAY),
    "blade, STL": lambda it: as_stl(it.rudder.blade),
}


def subject_of(length_m):
    geometry, _result = design_whole(DesignInputs(boat=BoatInputs(length_m=length_m, breadth_m=1.2, draught_m=0.42)))
    return Subject(boat=geometry.boat, rudder=geometry.rudder, fixtures=geometry.fixtures)


def main():
    subjects = [subject_of(9 + step / 2) for step in range(5)]
    for name, make in FILES.items():
        seconds = []
        for subject in subjects:
            start = time.process_time()
            content = make(subject)
            seconds.append(time.process_time() - start)
        sizes = f"{len(content) / 1000:6.1f} kB, {len(gzip.compress(content)) / 1000:5.1f} kB gzipped"
        print(f"{name:26} {1000 * statistics.median(seconds):4.0f} ms {sizes}")


if __name__ == "__main__":
    main()
