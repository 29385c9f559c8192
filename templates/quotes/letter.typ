#import "/documents/look.typ": *
#show: look.with(title: data.title, footer: data.title)
// A word too long for its column may break anywhere.
#show regex("\\S{36,}"): word => word.text.clusters().join(sym.zws)

#let filled(lines) = lines.filter(line => line != "")

#block(width: 100%, inset: (bottom: 9pt), stroke: (bottom: 1.5pt + navy), grid(
  columns: if data.logo == none { (1fr,) } else { (auto, 1fr) },
  gutter: 5mm,
  align: horizon,
  ..if data.logo != none {
    (context {
      let tall = svg(data.logo, height: 17mm)
      if measure(tall).width > 45mm { svg(data.logo, width: 45mm) } else { tall }
    },)
  },
  {
    block(below: 7pt, text(18pt, navy, weight: "bold", data.sender))
    text(9pt, soft, filled(data.address).join(linebreak(), default: ""))
  },
))

#if data.stamp != "" { notice((tone: "warn", text: strong(data.stamp))) }

#grid(
  columns: (1fr, auto),
  gutter: 8mm,
  grid(columns: (auto, auto, 1fr), column-gutter: 5pt, row-gutter: 6.5pt,
    ..data.about.map(((label, value)) => (label, [:], strong(value))).flatten()),
  data.dated,
)

#v(4pt)
#data.to \
#strong(data.recipient.first())
#for line in data.recipient.slice(1) { linebreak(); line }

#data.opening

#table(
  columns: (auto, 1fr, auto, auto, auto, auto),
  align: (right, left, right, left, right, right),
  stroke: (x: none, top: none, bottom: hairline),
  inset: 5pt,
  table.header(..data.head.map(title => table.cell(fill: navy, text(white, weight: "bold", title)))),
  ..data.lines.enumerate(start: 1).map(((place, line)) => (
    str(place),
    { line.description; if line.detail != "" { linebreak(); text(8.5pt, soft, line.detail) } },
    ..line.cells,
  )).flatten().map(each => table.cell(breakable: false, each)),
)

#block(breakable: false, above: 2pt, {
  align(right, table(
    columns: 2, align: right, stroke: none, inset: (x: 5pt, y: 4pt), column-gutter: 6mm,
    ..data.closing.flatten(),
    ..if data.closing.len() > 0 { (table.hline(stroke: 0.8pt + navy),) },
    ..data.total.map(each => pad(top: 2pt, text(12pt, navy, weight: "bold", each))),
  ))
  block(width: 100%, above: 6pt, fill: mist, inset: 7pt, [#data.words.first(): #emph(strong(data.words.last()))])
})

#heading(level: 2, data.terms_title)
#text(9.5pt, enum(..data.terms))

#block(breakable: false, above: 18pt, grid(
  columns: (auto, 42mm, 1fr, 62mm),
  column-gutter: 3mm,
  if data.qr != none { link(data.link, svg(data.qr, width: 25mm, alt: data.link)) },
  if data.qr != none { text(8.5pt, soft, link(data.link, data.scan)) },
  [],
  align(center, {
    data.regards
    linebreak()
    strong(data.sender)
    v(15mm)
    line(length: 100%, stroke: hairline)
    block(above: 5pt, filled(data.signer).join(linebreak(), default: ""))
  }),
))
