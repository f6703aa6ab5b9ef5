// Spells the boxes of typeset/boxes.py, each an array of kind, text and parts.

#let lone(sign) = if sign.clusters().len() == 1 { symbol(sign) } else { sign }
#let bare(sign) = math.class("normal", lone(sign))
#let is-primed(box) = box.at(2).len() == 2 and box.at(2).last().at(1) in ("′", "″")

#let typeset(box, small: false) = {
  let (kind, sign, parts) = box
  let part(at) = typeset(parts.at(at), small: small)
  let index(at) = if parts.at(at) != ("row", "", ()) { typeset(parts.at(at), small: true) }
  let spaced(room, body) = if small { h(room / 3) + body + h(room / 3) } else { h(room) + body + h(room) }
  let full-size(body) = if small { body } else { math.display(body, cramped: true) }

  if kind == "row" { parts.map(item => typeset(item, small: small)).sum(default: []) }
  else if kind == "variable" { math.italic(sign.clusters().map(letter => [#symbol(letter)]).sum()) }
  else if kind in ("number", "text", "unit", "function") { math.class("normal", math.upright(text(sign))) }
  else if kind == "operator" { spaced(0.2em, bare(sign)) }
  else if kind == "relation" { spaced(0.28em, bare(sign)) }
  else if kind == "word" { spaced(0.45em, math.class("normal", math.bold(math.upright(text(sign))))) }
  else if kind == "separator" { bare(sign) + h(0.3em) }
  else if kind == "space" { h(0.2em) }
  else if kind == "mark" and sign in ("′", "″") { math.attach([], tr: bare(sign)) }
  else if kind in ("mark", "bracket") { bare(sign) }
  else if kind == "tall" { math.stretch(bare(sign), size: 2.1em) }
  else if kind == "fenced" {
    let (opening, closing) = sign.clusters()
    math.lr(math.class("opening", symbol(opening)) + part(0) + math.class("closing", symbol(closing)))
  }
  else if kind == "fraction" { math.frac(full-size(part(0)), full-size(part(1))) }
  else if kind == "accent" { math.accent(part(0), sign) }
  else if kind == "root" { math.sqrt(part(0)) }
  else if kind == "script" and is-primed(parts.at(0)) and index(2) == none {
    let (letter, prime) = parts.at(0).at(2)
    math.attach(typeset(letter), br: index(1), tr: bare(prime.at(1)))
  }
  else if kind == "script" { math.attach(part(0), br: index(1), tr: index(2)) }
  else if kind == "sum" { math.attach(math.scripts(math.inline(sym.sum)), b: index(0)) + h(0.15em) }
  else if kind == "strong" { math.bold(part(0)) }
  else if kind == "link" { link(label(sign), part(0)) }
  else { panic("unknown kind of box", kind) }
}

// A line may break between pieces. One that cannot be cut and is still too wide shrinks to fit.
#let formula(item) = item.pieces.map(piece => {
  let body = box(math.equation(math.display(typeset(piece))))
  if not item.may_overflow { return body }
  context {
    let room = 36em.to-absolute()
    text(size: room / calc.max(room, measure(body).width) * 1em, body)
  }
}).join(sym.zws)
