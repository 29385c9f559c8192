#import "look.typ": *
#show: look.with(title: data.title, footer: data.footer)

#grid(
  columns: (1fr, auto),
  gutter: 8mm,
  {
    text(11pt, sea, weight: "semibold", data.kind)
    block(above: 8pt, below: 10pt, text(22pt, navy, weight: "bold", data.title))
    text(soft, data.lines.join(linebreak()))
  },
  if data.qr != none { link(data.link, svg(data.qr, width: 23mm, alt: data.link)) },
)

#for (index, chapter) in data.chapters.enumerate() {
  if chapter.title != "" { heading(chapter.title) }
  if index == 0 and data.cover != none {
    grid(columns: (1fr, data.cover.width * 1%), gutter: 7mm, blocks(chapter.blocks), picture(data.cover, 100%))
  } else { blocks(chapter.blocks) }
}

#let runs(parts) = for (kind, words) in parts {
  if kind == "sub" { sub(typographic: false, words) }
  else if kind == "super" { super(typographic: false, words) }
  else { words }
}
#let symbols(parts) = text(font: "Libertinus Serif", style: "italic", size: 1.12em, runs(parts))

#if data.workings.len() > 0 {
  pagebreak(weak: true)
  heading(data.workings_title)
  set text(8.5pt)
  set par(leading: 0.45em)
  columns(2, gutter: 7mm, for part in data.workings {
    heading(level: 2, part.title)
    for step in part.steps {
      block(breakable: false, width: 100%, above: 5pt, below: 0pt, inset: (bottom: 5pt), stroke: (bottom: hairline), {
        text(weight: "semibold")[#step.label #h(1fr) #step.value]
        linebreak()
        if step.in_words { runs(step.formula) } else { symbols(step.formula) }
        linebreak()
        set text(7.5pt, soft)
        for (symbol, meaning) in step.key [#symbols(symbol) #meaning. ]
        emph(step.source)
      })
    }
  })
}
