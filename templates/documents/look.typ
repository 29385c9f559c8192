// The look that every PDF shares, and the drawing of blocks.

#let data = json(bytes(sys.inputs.data))
#let navy = rgb("#0b3954")
#let sea = rgb("#0a6c8a")
#let mist = rgb("#f3f8fa")
#let soft = rgb("#3d4d59")
#let hairline = 0.4pt + rgb("#c9d6de")
#let tones = (
  plain: (navy, rgb("#dff1f7")),
  good: (rgb("#14532d"), rgb("#e2f4e7")),
  warn: (rgb("#6b3f00"), rgb("#fdf2d9")),
  bad: (rgb("#9b1414"), rgb("#fdeaea")),
)

#let look(title: "", footer: "", body) = {
  set document(title: title)
  set text(font: ("Source Sans Pro", "Libertinus Serif"), size: 10pt, lang: data.language, fill: rgb("#14212b"))
  set page(paper: "a4", margin: (x: 18mm, top: 16mm, bottom: 20mm), footer: context {
    set text(8pt, soft)
    grid(columns: (1fr, auto), gutter: 8mm, footer, counter(page).display("1 / 1", both: true))
  })
  show heading: set text(navy)
  show heading.where(level: 1): it => block(
    width: 100%, above: 18pt, below: 9pt, inset: (bottom: 5pt), stroke: (bottom: 1pt + sea), sticky: true,
    text(14pt, it.body),
  )
  show heading.where(level: 2): set text(11pt)
  show heading.where(level: 2): set block(above: 13pt, below: 7pt)
  body
}

#let svg(source, ..options) = image(bytes(source), format: "svg", ..options)

#let cell(it) = if it.tone == none { it.text } else {
  let (ink, tint) = tones.at(it.tone)
  box(fill: tint, radius: 3pt, inset: (x: 3pt), outset: (y: 2.5pt), text(ink, weight: "semibold", it.text))
}

#let notice(it) = {
  let (ink, tint) = tones.at(it.tone)
  block(width: 100%, fill: tint, stroke: (left: 2.5pt + ink), inset: 7pt, breakable: false, it.text)
}

#let facts(it) = {
  let pairs(rows) = table(
    columns: if rows.all(((label, value)) => value.text.len() < 24) { (1fr, auto) } else { (2fr, 3fr) },
    align: (left, right), stroke: (x: none, top: none, bottom: hairline), inset: (x: 0pt, y: 4pt),
    ..rows.map(((label, value)) => (pad(right: 8pt, label), text(weight: "semibold", cell(value)))).flatten(),
  )
  let short = it.rows.all(((label, value)) => label.len() + value.text.len() < 56)
  if short and it.rows.len() > 3 {
    grid(columns: (1fr, 1fr), gutter: 9mm, ..it.rows.chunks(calc.ceil(it.rows.len() / 2)).map(pairs))
  } else { pairs(it.rows) }
}

#let rows(it) = {
  set text(9pt)
  table(
    columns: it.shares.map(share => if share == 0 { auto } else { share * 1fr }),
    align: it.numeric.map(numeric => if numeric { right } else { left }),
    stroke: (x: none, top: none, bottom: hairline),
    inset: 4.5pt,
    fill: (x, y) => if y == 0 { mist },
    table.header(..it.head.map(title => table.cell(align: bottom, text(navy, weight: "bold", title)))),
    ..it.rows.flatten().map(each => table.cell(breakable: false, cell(each))),
    ..if it.totals.len() > 0 { (table.hline(stroke: 0.8pt + navy),) },
    ..it.totals.flatten().map(each => strong(cell(each))),
  )
}

#let picture(it, width) = block(breakable: false, width: width, {
  svg(it.svg, width: 100%, alt: it.caption)
  block(above: 4pt, text(8.5pt, soft, it.caption))
})

#let is-half(it) = it != none and it.kind == "picture" and it.width <= 50

#let blocks(all) = {
  let index = 0
  while index < all.len() {
    let it = all.at(index)
    let next = all.at(index + 1, default: none)
    index += 1
    if is-half(it) and is-half(next) {
      grid(columns: (1fr, 1fr), gutter: 6mm, picture(it, 100%), picture(next, 100%))
      index += 1
    } else if it.kind == "picture" { align(center, picture(it, it.width * 1%)) }
    else if it.kind == "heading" { heading(level: 2, it.text) }
    else if it.kind == "paragraph" {
      let leads-in = next != none and next.kind in ("picture", "table")
      block(sticky: leads-in, if it.tone == "plain" { par(it.text) } else { notice(it) })
    }
    else if it.kind == "items" { if it.numbered { enum(..it.entries) } else { list(..it.entries) } }
    else if it.kind == "facts" { facts(it) }
    else { rows(it) }
  }
}
