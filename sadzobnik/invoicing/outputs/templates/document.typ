// An invoice, a correction or a schedule. `pdf.py` words it all; this file only lays it out.
#let d = json(bytes(sys.inputs.page))
#let accent = rgb("#17456b")
#let grey = rgb("#555e66")
#let pale = rgb("#eef3f7")
#let hair = 0.4pt + rgb("#c9d2da")
#let small(body) = text(7.5pt, fill: grey, body)
// Lets a word that is longer than its column break.
#let soft(words) = words.replace(regex("\S{28}"), found => found.text + "\u{200b}")
#let titles(words) = words.map(word => text(7.5pt, weight: 600, fill: accent, word))

#set document(title: d.title + " " + d.number, author: d.parties.at(0).name)
#set text(font: "Source Sans Pro", size: 9pt, lang: "sk", ligatures: false)
#set par(leading: 0.5em, spacing: 0.6em)
#set block(spacing: 9pt)
#set page(paper: "a4", margin: (x: 16mm, top: 14mm, bottom: 19mm), footer: grid(
  columns: (1fr, auto),
  column-gutter: 12pt,
  small(soft(d.footer)),
  small(context [#d.number · #d.page #counter(page).display("1/1", both: true)]),
))

#set page(background: rotate(-35deg, text(130pt, weight: 600, fill: luma(238), d.number))) if d.is_draft

#grid(
  columns: (1fr, auto),
  row-gutter: 6pt,
  text(19pt, weight: 600, fill: accent, d.title), text(19pt, weight: 600, d.number),
  text(fill: grey, d.subtitle),
)
#line(length: 100%, stroke: 1pt + accent)

#grid(columns: (1fr, 1fr), column-gutter: 10mm, ..d.parties.map(party => [
  #small(upper(party.role))

  #text(11pt, weight: 600, soft(party.name))

  #party.address.map(soft).join(linebreak())

  #party.numbers.join("   ")

  #text(fill: grey, party.more.map(soft).join(" · "))
]))

#block(fill: pale, inset: (x: 8pt, y: 6pt), radius: 2pt, grid(
  columns: d.facts.map(_ => 1fr).slice(1) + (auto,),
  row-gutter: 5pt,
  ..d.facts.map(fact => small(fact.at(0))),
  ..d.facts.map(fact => text(weight: 600, fact.at(1))),
))

#let named(part) = [#text(weight: 600, soft(part.title)) #h(4pt) #small(soft(part.about))]

#let metered(facts: (), table: ()) = block(width: 100%, fill: pale, inset: (x: 4pt, y: 4pt), radius: 2pt, {
  set text(8pt)
  if table != () {
    block(below: 5pt, grid(
      columns: table.first().map(_ => auto),
      column-gutter: 1fr,
      row-gutter: 3.5pt,
      align: (x, _) => if x == 0 { left } else { right },
      ..table.first().map(small),
      ..table.slice(1).flatten().map(soft),
    ))
  }
  facts.map(soft).join("  ·  ")
})

#if d.schedule == none {
  table(
    columns: (1fr, 33mm, auto, auto, auto, auto),
    align: (left, left, right, right, right, right),
    inset: (x: 4pt, y: 3.1pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + accent } else { hair }),
    table.header(..titles(d.head)),
    ..for part in d.sections {
      (table.header(level: 2, table.cell(colspan: 6, inset: (top: 7pt), named(part))),)
      if part.metering != none { (table.cell(colspan: 6, inset: (x: 0pt, y: 1.5pt), stroke: (y: none), metered(..part.metering)),) }
      for (name, detail, clause, ..figures) in part.rows {
        (if detail == "" { soft(name) } else [#soft(name) \ #small(detail)], [#box(height: 0.66em)#small(soft(clause))], ..figures)
      }
      part.notes.map(note => table.cell(colspan: 6, stroke: (bottom: none), small(soft(note))))
    },
  )
} else {
  for part in d.schedule.points {
    block[#named(part) #for note in part.notes [\ #small(soft(note))]]
  }
  table(
    columns: (1fr, 1fr, auto, 1fr, 1fr, 1fr),
    align: (left, left, right, right, right, right),
    inset: (x: 4pt, y: 4.5pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + accent } else { hair }),
    table.header(..titles(d.schedule.head)),
    ..for row in d.schedule.rows { (..row.slice(0, -1), text(weight: 600, row.last())) },
  )
}

#if d.deducted != none {
  table(
    columns: (1fr, 1fr, auto, 24mm, 22mm, 24mm),
    align: (left, left, right, right, right, right),
    inset: (x: 4pt, y: 3.1pt),
    stroke: (_, y) => (bottom: if y == 0 { none } else { hair }),
    table.header(table.cell(colspan: 6, text(weight: 600, d.deducted.title)), ..titles(d.deducted.head)),
    ..for (label, ..figures) in d.deducted.before {
      (table.cell(colspan: 2, text(weight: 600, label)), ..figures.map(each => text(weight: 600, each)))
    },
    ..d.deducted.rows.flatten().map(soft),
  )
}

#block(breakable: false, above: 12pt, {
  grid(
    columns: (auto, 1fr, 80mm),
    if d.code != none {
      pad(right: 5mm, stack(
        spacing: 4pt,
        box(stroke: 1pt + accent, radius: 2pt, inset: 2.5mm, image(bytes(d.code), format: "svg", width: 27mm)),
        box(width: 32mm, align(center, text(8pt, fill: accent)[*PAY* by square])),
      ))
    },
    stack(spacing: 8pt, ..d.payment.map(((label, value)) => [#small(label) \ #text(weight: 600, value)])),
    {
      if d.taxes.len() > 1 {
        table(
          columns: (auto, 1fr, auto, 1fr),
          align: (left, right, right, right),
          inset: (x: 4pt, y: 3.1pt),
          stroke: (_, _) => (bottom: hair),
          ..titles(d.taxes.first()),
          ..d.taxes.slice(1).flatten(),
        )
      }
      let (label, due) = d.totals.last()
      table(
        columns: (1fr, auto),
        align: (left + horizon, right + horizon),
        inset: (x: 4pt, y: 2.8pt),
        stroke: none,
        ..d.totals.slice(0, -1).flatten(),
        ..(label, due).map(each => table.cell(fill: accent, inset: (y: 6pt), text(11.5pt, white, weight: 600, each))),
      )
    },
  )
  block(small(d.remarks.map(soft).join(" ")))
})
#if d.closing != () { block(text(8.5pt, d.closing.map(soft).join(linebreak()))) }
