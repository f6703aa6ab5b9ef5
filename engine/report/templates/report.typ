// Lays out the document of document/model.py, which arrives as JSON.

#let report = json(bytes(sys.inputs.report))
#let (muted, rule, wash, accent) = (rgb("#505a64"), 0.4pt + rgb("#c9cfd6"), rgb("#f1f3f5"), rgb("#1b559b"))
#let (good, bad, open) = (rgb("#17692f"), rgb("#b3211a"), rgb("#805500"))
#let tones = (
  pass: good, confirmed: good, justified: good, fail: bad, manual: accent, not_applicable: muted, informative: muted, computed: black,
  incomplete: open, undetermined: open, missing_input: open, out_of_range: open,
)

#let shortened(words, length) = {
  let letters = words.clusters()
  if letters.len() > length { letters.slice(0, length).join() + "…" } else { words }
}

#set document(title: report.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: report.language)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 15mm, top: 20mm, bottom: 20mm),
  header: context if here().page() > 1 { text(8pt, muted, shortened(report.title, 100) + h(1fr) + report.words.report) },
  footer: context text(8pt, muted)[
    Clausewise #h(1fr) #report.words.page #counter(page).display() #report.words.of #counter(page).final().first()
  ],
)
#set heading(numbering: "1.1")
#show heading.where(level: 1): it => block(width: 100%, above: 1.5em, inset: (bottom: 4pt), stroke: (bottom: 0.8pt), sticky: true, it)
#show heading.where(level: 2): set text(accent)

#let target(anchor) = if anchor != "" [#metadata(none)#label(anchor)]

// A long name or key may break after its dots and underscores, and an endless word anywhere.
#let breakable(words) = words.replace(regex("\\S{24,}"), found => {
  found.text.replace(regex("[^_./]{0,23}."), part => part.text + sym.zws)
})

#let span(item) = {
  let body = breakable(item.text)
  if item.link != "" { body = link(label(item.link), body) }
  if item.style == "strong" { strong(body) }
  else if item.style == "muted" { text(muted, weight: "regular", body) }
  else if item.style == "code" { text(font: "DejaVu Sans Mono", size: 0.76em, fill: muted, body) }
  else if item.style == "detail" { linebreak() + text(0.9em, muted, body) }
  else if item.style in tones { text(tones.at(item.style), weight: if item.style == "fail" { "bold" } else { "regular" }, body) }
  else { body }
}

#let gauge(item) = h(0.5em) + box(width: 13mm, height: 0.5em, fill: rule.paint, align(left, {
  rect(width: item.share * 100%, height: 100%, fill: tones.at(item.status))
}))

#let inline(items) = items.map(item => {
  if item.kind == "math" { formula(item) } else if item.kind == "gauge" { gauge(item) } else { span(item) }
}).sum(default: [])

#let paragraph(item) = {
  if item.style == "small" { par(text(8.5pt, muted, inline(item.content))) }
  else if item.style == "label" { block(sticky: true, above: 1.3em, strong(inline(item.content))) }
  else if item.style in tones {
    let (tone, (verdict, cause)) = (tones.at(item.style), item.content)
    block(width: 100%, inset: 9pt, fill: tone.lighten(90%), stroke: (left: 3pt + tone), breakable: false, {
      text(15pt, tone, span(verdict)) + linebreak() + cause.text
    })
  } else { par(inline(item.content)) }
}

#let listing(item) = {
  let count = item.columns.len()
  let widths = item.columns.map(column => (text: 1fr, reference: 27mm).at(column, default: auto))
  if item.role == "audit" { widths.last() = 25mm }
  let cells(row) = if row.cells.len() < count {
    (table.header(level: 2, table.cell(colspan: count, inset: (top: 8pt), text(accent, strong(inline(row.cells.first()))))),)
  } else if row.status == "not_applicable" {
    // These are many, so each reason runs on after its title.
    let (cited, subject, status) = row.cells
    let reason = subject.slice(1).map(part => text(0.9em, muted, " — " + breakable(part.text))).sum(default: [])
    (target(row.anchor) + inline(cited), span(subject.first()) + reason, inline(status))
  } else {
    row.cells.enumerate().map(((at, cell)) => if at == 0 { target(row.anchor) } + inline(cell))
  }
  set text(if item.role in ("audit", "values") { 8.5pt } else { 9.3pt })
  set par(leading: 0.45em)
  set table.cell(breakable: false) if item.role == "audit" and item.rows.all(row => row.cells.at(1).all(part => part.text.len() < 2000))
  if item.role == "values" { v(0.7em) }
  if item.caption != () { block(sticky: true, below: 0.5em, inline(item.caption)) }
  block(breakable: item.role != "values" or item.rows.len() > 12, table(
    columns: widths,
    align: item.columns.map(column => if column == "number" { right } else { left }),
    inset: if item.role == "signatures" { (_, y) => (x: 5pt, y: if y == 0 { 4pt } else { 12pt }) } else { (x: 5pt, y: 3.4pt) },
    stroke: if item.role == "signatures" { rule } else if item.role != "facts" { (_, _) => (bottom: rule) },
    fill: (_, y) => if y == 0 and item.header != () { wash },
    ..if item.header != () { (table.header(..item.header.map(cell => align(bottom, strong(inline(cell))))),) },
    ..range(count).filter(at => item.columns.at(at) == "fold").map(at => table.vline(x: at, stroke: 0.8pt + muted)),
    ..item.rows.map(cells).flatten(),
  ))
  if item.role == "values" { v(1em) }
}

// The lines of a working stand under its first equals sign.
#let working(item) = context {
  let subject = if item.subject != none { formula(item.subject) }
  let indent = calc.min(measure(subject).width, 20em.to-absolute())
  set par(leading: 0.6em, spacing: 0.65em, hanging-indent: indent + 1.5em)
  for (at, line) in item.lines.enumerate() { par(if at == 0 { subject } else { h(indent) } + formula(line)) }
  if item.outcome != () { par(inline(item.outcome)) }
}

// A step stays on one page unless it might not fit on any.
#let is-long(item) = item.lines.map(line => line.pieces.len()).sum(default: 0) > 30 or json.encode(item.remarks, pretty: false).len() > 5000

#let step(item) = block(breakable: is-long(item), width: 100%, spacing: 0pt, stroke: (top: rule), inset: (y: 5pt), grid(
  columns: (1fr, 37mm),
  column-gutter: 3mm,
  {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    if item.is_first { target(item.anchor) }
    par({
      set text(9.3pt)
      strong(breakable(item.title))
      if item.case != () { h(0.7em) + inline(item.case) }
      if item.name != "" { h(0.7em) + sym.zws + span((text: item.name, style: "code", link: "")) }
    })
    block(inset: (left: 4mm), above: 0.7em, below: 0.7em, working(item))
    set text(8pt, muted)
    set par(spacing: 0.55em, leading: 0.45em)
    let remarks = item.remarks.map(remark => par(inline(if remark.ditto == () { remark.content } else { remark.ditto })))
    if remarks != () { pad(left: 4mm, remarks.sum()) }
  },
  grid.cell(stroke: (left: rule), inset: (left: 2mm), {
    set text(7.5pt, muted)
    set par(leading: 0.4em)
    item.references.map(span).join(linebreak())
  }),
))

#let picture(item) = pad(y: 3mm, figure(image(bytes(item.svg), format: "svg", width: 95%), caption: item.caption))
#let layouts = (paragraph: paragraph, table: listing, step: step, picture: picture)

#text(11pt, muted, report.words.report)
#block(above: 0.8em, below: 1.2em, text(19pt, weight: "bold", breakable(report.title)))

#for section in report.sections {
  if section.anchor == "audit" { pagebreak(weak: true) }
  if section.title != "" { heading(level: section.level, section.title) }
  for item in section.blocks { layouts.at(item.kind)(item) }
  if section.anchor == "cover" {
    block(sticky: true, above: 1.5em, text(12pt, strong(report.words.contents)))
    outline(title: none)
    pagebreak()
  }
}
