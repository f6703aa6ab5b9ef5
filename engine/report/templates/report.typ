// Lays out the documents of document/model.py, which arrive as JSON. Sizes are in ems, so that a summary can shrink.

#let words = report.words
#let page-height = 297mm - 27mm - 17mm
#let page-width = 210mm - 20mm - 12mm

#let shortened(words, length) = {
  let letters = words.clusters()
  if letters.len() > length { letters.slice(0, length).join() + "…" } else { words }
}

#let logo(head, scale) = image(bytes(head.logo.svg), format: "svg", height: head.logo.height * scale * 1mm)

#let is-bare(document) = document.letterhead.values().all(part => part in ((), "", none))

// The title block of every page.
#let running(document) = {
  let head = document.letterhead
  let field((label, value)) = text(0.85em, muted, label) + linebreak() + shortened(value, 44)
  set text(7.5pt)
  set par(leading: 0.35em)
  if is-bare(document) {
    return text(muted, shortened(document.title, 110) + h(1fr) + document.label)
  }
  let office = ()
  if head.logo != none { office.push(logo(head, 1)) }
  if head.office != "" and head.logo == none { office.push(strong(shortened(head.office, 44))) }
  let count = calc.max(1, head.fields.len())
  let title = text(0.85em, muted, document.label) + h(0.8em) + strong(shortened(document.title, 100))
  let owner = if head.logo != none { h(1fr) + shortened(head.office, 40) }
  table(
    columns: (auto,) * office.len() + (1fr,),
    stroke: rule, inset: 0pt, align: horizon,
    ..office.map(cell => table.cell(rowspan: if head.fields == () { 1 } else { 2 }, inset: 3pt, cell)),
    table.cell(inset: 3pt, title + owner),
    ..if head.fields != () {
      (grid(
        columns: head.fields.map(((label, value)) => calc.clamp(value.len(), 9, 44) * 1fr),
        inset: 3pt, align: top, stroke: (x, _) => if x > 0 { (left: rule) },
        ..head.fields.map(field),
      ),)
    },
  )
}

#let contents(entries) = {
  block(sticky: true, above: 1.6em, text(1.2em, strong(words.contents)))
  set text(0.92em)
  context {
    let list = outline(title: none, target: entries, depth: if report.documents.len() > 1 { 2 } else { none })
    let count = query(entries).len()
    if count > 16 and count <= 64 and report.documents.len() == 1 {
      block(height: (calc.ceil(count / 2) + 0.6) * 1.19em, columns(2, list))
    } else { list }
  }
}

#let opening(document, is-follower) = {
  let head = document.letterhead
  if document.most_pages == 0 and not is-follower and (head.logo != none or head.office != "") {
    grid(columns: (1fr, auto), align: horizon, text(1.3em, head.office), if head.logo != none { logo(head, 1.8) })
  }
  text(1.15em, muted, document.label)
  let title = text(1.9em, weight: "bold", breakable(document.title))
  if is-follower {
    show heading: it => block(above: 0.8em, below: 1.1em, text(9.5pt, title))
    heading(level: 1, numbering: none, document.title)
  } else { block(above: 0.8em, below: 1.1em, title) }
}

#let body(document, number) = {
  let (start, end) = (label("start:" + str(number)), label("end:" + str(number)))
  opening(document, number > 0)
  [#metadata(none)#start]
  set heading(offset: 1, numbering: (_, ..rest) => numbering("1.1", ..rest)) if number > 0
  counter(heading).update(0)
  for section in document.sections {
    if section.starts_page { pagebreak(weak: true) }
    if section.title != "" { heading(depth: section.level, section.title) }
    blocks(section.blocks)
    if section.anchor == "cover" and document.has_contents {
      contents(if number == 0 { selector(heading) } else { selector(heading).after(start).before(end) })
    }
  }
  [#metadata(none)#end]
}

#let fitted(content, pages) = if pages == 0 { content } else {
  context {
    let fits(size) = measure(block(width: page-width, text(size, content))).height < (pages - 0.1) * page-height
    let size = (9.5pt, 8.8pt, 8.1pt).find(fits)
    text(if size == none { 7.4pt } else { size }, content)
  }
}

#set document(title: report.documents.first().title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt, lang: report.language)
#set par(leading: 0.5em, spacing: 0.75em)
#set page(
  paper: "a4",
  header-ascent: 4mm,
  footer: context text(7.5pt, muted)[
    Clausewise #h(1fr) #words.page #counter(page).display() #words.of #counter(page).final().first()
  ],
)
#set heading(numbering: "1.1")
#show heading.where(depth: 1): it => block(
  width: 100%, above: 1.2em, below: 0.6em, inset: (bottom: 3pt), stroke: (bottom: 0.8pt), sticky: true, text(0.92em, it),
)
#show heading.where(depth: 2): it => block(above: 1em, below: 0.45em, sticky: true, text(0.9em, accent, it))

#for (number, document) in report.documents.enumerate() {
  // A cover has its own, larger title block.
  let has-cover = number == 0 and document.most_pages == 0
  set page(margin: (left: 20mm, right: 12mm, top: if is-bare(document) { 18mm } else { 27mm }, bottom: 17mm))
  set page(header: context if not has-cover or here().page() > 1 { running(document) })
  fitted(body(document, number), document.most_pages)
}
