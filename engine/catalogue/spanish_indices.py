"""The English words that serve as subscripts or as names of arguments, and what a Spanish page prints for each."""

_PAIRS = """
above:sobre across:transv always:perm anchor:ancl arc:arco back:trasdós backfill:relleno bar:barra barrel:cuerpo
block:bloque bond:adh bottom:fondo chart:ábaco clay:arcilla cold:frío concrete:horm course:virola courses:virolas
cover:recubr cracked:fis creep:fluencia crest:coron deep:prof depth:profundidad down:desc driving:desest dry:seco
duct:vaina earth:tierras eff:efec empty:vacío exposure:exposición face:cara fill:rell first:inic fit:ajuste fix:fij
fixed:fijo floor:fondo foot:pie free:libre from:desde front:intradós full:lleno ground:terreno half:semi head:cabeza
heel:talón held:reten hold:retención hoop:anular hopper:tolva imperfection:imperfección joint:junta lagging:aisl
least:menor length:longitud lifted:levant liner:revest liquid:líq load:carga log:sondeo low:bajo mean:med
membrane:membr middle:centro mode:modo most:mayor moving:móvil net:neto outlet:salida over:sobrep peak:pico
period:periodo pipe:tubo plan:planta plate:chapa prop:puntal push:empuje raft:losa ratio:razón reach:alcance
resisting:estab rest:resto rigid:ríg rock:roca roof:cubierta section:sección segment:tramo shaft:fuste shell:lámina
side:lado site:empl skirt:faldón slab:solera slenderness:esbeltez solid:sólido spacing:separación span:vano
squash:meseta static:est steel:acero stem:alzado stress:tensión sway:trasl system:sist table:tabla tank:dep
test:ensayo thick:grueso tie:atado tight:estanco to:hasta toe:puntera top:sup tower:torre trench:zanja typ:típ
type:tipo under:bajo use:uso used:adopt wall:pared water:agua wave:ola wedge:cuña wet:moj
"""
SPANISH_INDICES = dict(pair.split(":") for pair in _PAIRS.split())
