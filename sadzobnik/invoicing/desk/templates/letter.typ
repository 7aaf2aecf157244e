// The answer to a request. `letters.py` words it all; this file only lays it out.
#let d = json(bytes(sys.inputs.page))
#let accent = rgb("#17456b")
#let grey = rgb("#555e66")
#let small(body) = text(8.5pt, fill: grey, body)
// Lets a word that is longer than its column break.
#let soft(words) = words.replace(regex("\S{28}"), found => found.text + "\u{200b}")

#set document(title: d.title, author: d.operator)
#set text(font: "Source Sans Pro", size: 11pt, lang: "sk", ligatures: false)
#set par(leading: 0.6em, spacing: 1.15em)
#set page(paper: "a4", margin: (x: 24mm, top: 16mm, bottom: 22mm), footer: small(soft(d.footer)))

#block(below: 8pt, text(17pt, weight: 600, fill: accent, soft(d.operator)))
#block(below: 7pt, small(d.head.filter(each => each != "").map(soft).join(linebreak())))
#line(length: 100%, stroke: 1pt + accent)

// Where the window of an envelope is.
#block(above: 16mm, below: 18mm, pad(left: 88mm, {
  text(weight: 600, soft(d.customer.first()))
  for each in d.customer.slice(1) { linebreak() + soft(each) }
}))

#grid(
  columns: (auto, 1fr, auto),
  column-gutter: 12mm,
  row-gutter: 6pt,
  ..d.facts.map(fact => small(fact.at(0))),
  ..d.facts.map(fact => soft(fact.at(1))),
)

#block(above: 12mm, below: 7mm, text(14pt, weight: 600, fill: accent, d.title))

#for each in d.opening { par(each) }

#block(width: 100%, fill: rgb("#eef3f7"), inset: 9pt, radius: 2pt, soft(d.asked))

#par(text(12pt, weight: 600, d.outcome))

#list(spacing: 0.9em, ..d.grounds.map(((said, clause)) => {
  soft(said)
  if clause != "" { linebreak() + small(clause) }
}))

#for each in d.paragraphs { par(each) }

#block(above: 9mm, breakable: false)[
  #d.closing

  #pad(left: 88mm, top: 16mm)[#line(length: 100%, stroke: 0.4pt + grey) #v(-7pt) #soft(d.operator)]
]
