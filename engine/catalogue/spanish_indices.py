"""The English words that serve as subscripts or as names of arguments, and what a Spanish page prints for each."""

_PAIRS = """
above:sobre across:transv always:perm anchor:ancl arc:arco back:trasdós backfill:relleno bar:barra block:bloque
bond:adh bottom:fondo chart:ábaco clay:arcilla cold:frío concrete:horm course:virola courses:virolas cover:recubr
cracked:fis creep:fluencia crest:coron deep:prof depth:profundidad down:desc driving:desest dry:seco duct:vaina
earth:tierras eff:efec empty:vacío face:cara fill:rell first:inic fit:ajuste fix:fij fixed:fijo floor:forjado
foot:pie free:libre from:desde front:intradós full:lleno ground:terreno half:semi head:cabeza heel:talón held:reten
hold:retención hoop:anular hopper:tolva joint:junta least:menor length:longitud lifted:levant liner:revest
liquid:líq load:carga log:sondeo low:bajo mean:med membrane:membr mode:modo net:neto outlet:salida over:sobrep
peak:pico pipe:tubo plan:planta plate:chapa prop:puntal push:empuje raft:losa ratio:razón reach:alcance
resisting:estab rest:resto rigid:ríg rock:roca roof:cubierta segment:tramo shaft:fuste shell:lámina side:lado
site:empl slab:solera solid:sólido spacing:separación span:vano static:est stem:alzado stress:tensión sway:trasl
system:sist table:tabla tank:dep test:ensayo thick:grueso tie:atado tight:estanco toe:puntera top:sup tower:torre
trench:zanja typ:típ under:bajo used:adopt wall:pared water:agua wave:ola wedge:cuña wet:moj
"""
SPANISH_INDICES = dict(pair.split(":") for pair in _PAIRS.split())
