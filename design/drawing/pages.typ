// One page for each SVG, at its own size. All that varies arrives as data.
#let given = json(bytes(sys.inputs.given))
#set document(title: given.title, author: "Rudderweb")
#for sheet in given.pages {
  page(
    width: sheet.width * 1mm,
    height: sheet.height * 1mm,
    margin: 0mm,
    fill: white,
    image(bytes(sheet.svg), format: "svg", width: 100%, height: 100%, alt: sheet.title),
  )
}
