formula_error = Zeichen { $character }: { $cause }
formula_empty = die Formel ist leer
formula_too_long = eine Formel darf höchstens { $limit } Zeichen haben
formula_too_deep = Klammern, Funktionen und Vorzeichen dürfen höchstens { $limit } Ebenen tief geschachtelt sein
formula_unknown_symbol = „{ $symbol }“ bedeutet in einer Formel nichts. Die Zeichen sind + - * / ( ) < <= = != >= und >
formula_write_word = schreiben Sie „{ $word }“ statt „{ $symbol }“
formula_bad_number = „{ $text }“ ist keine Zahl
formula_unknown_name = „{ $text }“ ist hier unbekannt. Der ähnlichste Name ist „{ $nearest }“
formula_unknown_function = „{ $text }“ ist keine Funktion. Die ähnlichste ist „{ $nearest }“
formula_arguments =
    { $takes_one ->
        [yes] { $function } nimmt einen Wert in Klammern, wie in { $function }(a - b)
       *[no] { $function } nimmt zwei oder mehr Werte in Klammern, wie in { $function }(a, b)
    }
formula_ends_early = die Formel endet zu früh. Eine Zahl oder ein Name muss folgen
formula_value_missing = vor „{ $text }“ fehlt eine Zahl oder ein Name
formula_sign_missing = vor „{ $text }“ fehlt ein Zeichen wie *
formula_never_closed = diese Klammer wird nie geschlossen
formula_never_opened = diese Klammer wurde nie geöffnet
formula_stray_comma = ein Komma gehört nur in min oder max. Schreiben Sie Dezimalzahlen mit Punkt, wie in 0.5
formula_chained_comparison = Vergleiche lassen sich nicht verketten. Schreiben Sie a < b and b < c statt a < b < c

name_walk = Wagen, bis es alle seine Wagen hat
name_need = sein kürzester Weg, von jedem Start aus
name_waste = walk − need, der Umweg
name_lead = fremde Wagen vor seinem nächsten
name_size = die Anzahl seiner Wagen
name_first = die Nummer seines ersten Wagens
name_last = die Nummer seines letzten Wagens
name_splits = 1, wenn es geteilt würde, sonst 0
name_here = der Wagen, bei dem es weitergeht
name_waiting = Ziele, die noch warten
name_cars = Wagen im Zug
name_destinations = Ziele im Zug

name_omega = ω, die meisten Intervalle über einem Wagen
name_triples = Tripel in der Liste T von GREEDY-PC
name_colouring = Gleise mit der Färbung
name_greedy_pc = Gleise mit GREEDY-PC
name_least_waste = Gleise mit dem kleinsten Umweg
name_optimum = die wenigsten Gleise, falls bewiesen
name_rule = Gleise mit Ihrer Regel
formula_limits = Höchstens { $length } Zeichen, { $depth } Ebenen tief.
