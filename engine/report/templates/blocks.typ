// Paragraphs, tables, worked steps and pictures.

#let report = json(bytes(sys.inputs.report))
#let (muted, rule, wash, accent) = (rgb("#505a64"), 0.4pt + rgb("#c9cfd6"), rgb("#f1f3f5"), rgb("#1b559b"))
#let (good, bad, open) = (rgb("#17692f"), rgb("#b3211a"), rgb("#805500"))
#let tones = (
  pass: good, confirmed: good, justified: good, fail: bad, manual: accent, not_applicable: muted, informative: muted, computed: black,
  incomplete: open, doubtful: open, undetermined: open, missing_input: open, out_of_range: open,
)
#let title-width = 47mm

#let target(anchor) = if anchor != "" [#metadata(none)#label(anchor)]

// A long name or key may break after its dots and underscores, and an endless word anywhere.
#let breakable(words) = words.replace(regex("\\S{24,}"), found => {
  found.text.replace(regex("[^_./]{0,23}."), part => part.text + sym.zws)
})

#let span(item) = {
  let body = item.runs.map(((words, is-index)) => if is-index { sub(typographic: false, size: 0.7em, words) } else { breakable(words) }).join()
  if item.link != "" { body = link(label(item.link), body) }
  if item.style == "strong" { strong(body) }
  else if item.style == "muted" { text(muted, weight: "regular", body) }
  else if item.style == "code" { text(font: "DejaVu Sans Mono", size: 0.76em, fill: muted, body) }
  else if item.style == "detail" { linebreak() + text(0.92em, muted, body) }
  else if item.style in tones { text(tones.at(item.style), weight: if item.style in ("fail", "doubtful") { "bold" } else { "regular" }, body) }
  else { body }
}

#let gauge(item) = h(0.5em) + box(width: 13mm, height: 0.5em, fill: rule.paint, align(left, {
  rect(width: item.share * 100%, height: 100%, fill: tones.at(item.status))
}))

#let inline(items) = items.map(item => {
  if item.kind == "math" { formula(item) } else if item.kind == "gauge" { gauge(item) } else { span(item) }
}).sum(default: [])

#let paragraph(item) = {
  if item.style == "small" { block(spacing: 0.7em, text(0.86em, muted, inline(item.content))) }
  else if item.style == "label" { block(sticky: true, above: 1.1em, below: 0.5em, strong(inline(item.content))) }
  else if item.style == "notice" { block(width: 100%, inset: 0.6em, stroke: 0.6pt + muted, inline(item.content)) }
  else if item.style == "formula" { pad(left: 2em, par(inline(item.content))) }
  else if item.style in tones {
    let (tone, (verdict, cause)) = (tones.at(item.style), item.content)
    block(width: 100%, inset: 0.8em, fill: tone.lighten(90%), stroke: (left: 3pt + tone), breakable: false, {
      text(1.5em, tone, span(verdict)) + linebreak() + cause.text
    })
  } else { par(inline(item.content)) }
}

#let source(item) = span(item + (style: if item.style == "strong" { "" } else { item.style }))

#let row-cells(item, row) = if row.cells.len() < item.columns.len() {
  (table.header(level: 2, table.cell(colspan: item.columns.len(), inset: (top: 0.65em), text(accent, strong(inline(row.cells.first()))))),)
} else if row.status == "not_applicable" {
  // These are many, so each reason runs on after its title.
  let (cited, subject, status) = row.cells
  let reason = subject.slice(1).map(part => text(0.92em, muted, " — " + breakable(part.text))).sum(default: [])
  (target(row.anchor) + inline(cited), span(subject.first()) + reason, inline(status))
} else {
  row.cells.enumerate().map(((at, cell)) => if at == 0 { target(row.anchor) } + inline(cell))
}

#let grid-of(item, rows) = {
  let is-boxed = item.role in ("signatures", "title_block")
  let widths = item.columns.zip(item.shares).map(((column, share)) => (text: share * 1fr, reference: 27mm).at(column, default: auto))
  if item.role == "audit" and item.columns.first() == "reference" { widths.last() = 22mm }
  if item.role == "title_block" { widths = rows.first().cells.map(cell => calc.clamp(cell.first().text.len(), 10, 40) * 1fr) }
  table(
    columns: widths,
    align: item.columns.map(column => if column == "number" { right } else { left }),
    inset: if item.role == "signatures" { (_, y) => (x: 0.5em, y: if y == 0 { 0.4em } else { 1em }) } else { (x: 0.45em, y: 0.32em) },
    stroke: if is-boxed { rule } else if item.role != "facts" { (_, _) => (bottom: rule) },
    fill: (_, y) => if y == 0 and item.header != () { wash },
    ..if item.header != () { (table.header(..item.header.map(cell => align(bottom, strong(inline(cell))))),) },
    ..range(item.columns.len()).filter(at => item.columns.at(at) == "fold").map(at => table.vline(x: at, stroke: 0.8pt + muted)),
    ..rows.map(row => row-cells(item, row)).flatten(),
  )
}

// Its columns line up with those of the worked steps round it.
#let constants(item) = block(spacing: 0pt, table(
  columns: (title-width + 2mm, auto, 1fr),
  inset: (left: 0pt, right: 2mm, y: 0.3em),
  stroke: (_, _) => (top: rule),
  ..item.rows.map(row => {
    let (title, value, reason, sources) = row.cells
    (
      target(row.anchor) + text(0.86em, inline(title)),
      text(0.94em, inline(value)),
      table.cell(inset: (right: 0pt), {
        text(0.78em, muted, inline(reason)) + h(1em) + sym.zws + h(1fr) + box(text(0.72em, muted, sources.map(source).sum()))
      }),
    )
  }).flatten(),
))

#let listing(item) = {
  set par(leading: if item.role == "constants" { 0.35em } else { 0.4em })
  if item.role == "constants" { return constants(item) }
  set text(if item.role in ("audit", "values", "narrow", "notes") { 0.85em } else { 0.95em })
  set table.cell(breakable: false) if item.is_short
  let gap = if item.role == "values" { 0.9em } else { 0.75em }
  if item.caption != () { block(sticky: true, above: gap, below: 0.45em, inline(item.caption)) }
  if item.half > 0 {
    let is-heading(row) = row.cells.len() < item.columns.len()
    let (first, second) = (item.rows.slice(0, item.half), item.rows.slice(item.half))
    let carried = first.filter(is-heading).rev().slice(0, int(first.any(is-heading) and not is-heading(second.first())))
    let halves = (first, carried + second)
    grid(columns: (1fr, 1fr), column-gutter: 4mm, ..halves.map(rows => grid-of(item, rows)))
  } else {
    block(above: if item.caption == () { gap } else { 0pt }, below: gap, breakable: item.role not in ("values", "signatures") or item.rows.len() > 12, grid-of(item, item.rows))
  }
}

// The lines of a working stand under its first equals sign.
#let working(item) = {
  let subject = if item.subject != none { formula(item.subject) }
  let lines(indent) = {
    set par(leading: 0.5em, spacing: 0.55em, hanging-indent: indent + 1.5em)
    for (at, line) in item.lines.enumerate() {
      let outcome = if at == item.lines.len() - 1 and item.outcome != () { h(1.5em) + box(inline(item.outcome)) }
      par(if at == 0 { subject } else { h(indent) } + formula(line) + outcome)
    }
    if item.lines == () { par(inline(item.outcome)) }
  }
  if item.lines.len() < 2 { lines(0pt) } else { context lines(calc.min(measure(subject).width, 8em.to-absolute())) }
}

#let step(item) = block(breakable: not item.is_short, width: 100%, spacing: 0pt, stroke: (top: rule), inset: (y: 0.35em), grid(
  columns: (title-width, 1fr),
  column-gutter: 2mm,
  {
    set par(leading: 0.35em, spacing: 0.4em)
    if item.is_first { target(item.anchor) }
    par(text(0.86em, {
      if item.outcome == () { span(item.title) } else { strong(span(item.title)) }
      if item.case != () and not item.has_long_case { [, ] + inline(item.case) }
      if item.name != "" { [ ] + span((runs: ((item.name, false),), style: "code", link: "")) }
    }))
    par(text(0.72em, muted, item.references.map(source).join(" · ")))
  },
  {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    if item.has_long_case { block(below: 0.6em, text(0.8em, inline(item.case))) }
    text(0.94em, working(item))
    set text(0.78em, muted)
    set par(spacing: 0.5em, leading: 0.4em)
    let remarks = item.remarks.map(remark => par(inline(if remark.ditto == () { remark.content } else { remark.ditto })))
    if remarks != () { block(above: 0.6em, remarks.sum()) }
  },
))

// Pictures share a line where they fit.
#let picture(item) = box(width: item.width * 1mm, {
  image(bytes(item.svg), format: "svg", width: 100%)
  block(above: 0.4em, width: 100%, align(center, text(0.86em, muted, item.caption)))
})

#let layouts = (paragraph: paragraph, table: listing, step: step)
#let blocks(items) = {
  let is-picture(item) = item.kind not in layouts
  for item in items.filter(item => not is-picture(item)) { layouts.at(item.kind)(item) }
  if items.any(is-picture) {
    set text(costs: (orphan: 0%, widow: 0%)) // or three rows of pictures would move to a new page together
    align(center, par(leading: 1em, items.filter(is-picture).map(picture).join(h(3mm, weak: true))))
  }
}
