find_bad_cars = die Anzahl der Wagen muss zwischen 1 und { $limit } liegen
find_cars_reversed = die Mindestzahl der Wagen, { $fewest }, liegt über der Höchstzahl, { $most }
find_bad_destinations = die Anzahl der Ziele muss mindestens 1 sein
find_no_rule = die Bedingung benutzt „rule“, aber es gibt noch keine Regel
find_does_not_hold = die Bedingung gilt für diesen Zug nicht. Er hat { $figures }
find_undecided = das Optimum dieses Zuges wurde nicht bewiesen. Darum ist offen, ob die Bedingung gilt

find_exhausting = Alle Züge der Länge { $cars } werden geprüft. Geprüfte Züge: { $tries }.
find_searching = Suche unter längeren Zügen. Geprüfte Züge: { $tries }.
find_shortening = Wagen werden entfernt. Übrige Wagen: { $cars }. Geprüfte Züge: { $tries }.

find_lengths =
    { $is_one ->
        [yes] der Länge { $from }
       *[no] mit { $from } bis { $to } Wagen
    }
find_shortest =
    { $cars ->
        [one] Dieser Zug mit { $cars } Wagen ist nachweislich ein kürzester.
       *[other] Dieser Zug mit { $cars } Wagen ist nachweislich ein kürzester: Jeder kürzere Zug wurde geprüft.
    }
find_shortest_allowed =
    Dieser Zug hat { $cars } Wagen, die wenigsten innerhalb Ihrer Größen. Züge mit weniger als { $fewest } Wagen wurden nicht geprüft.
find_earlier_shorter = Dieser Zug hat { $cars } Wagen und ist kein kürzester: Ein früherer hatte nur { $earlier }.
find_not_proven = Dieser Zug hat { $cars } Wagen. Es ist nicht bewiesen, dass er ein kürzester ist.
find_ruled_out = Alle Züge { $lengths } wurden geprüft, und keiner erfüllt die Bedingung.
find_nothing_ruled_out = Keine Länge wurde vollständig ausgeschlossen.
find_none = Es wurde kein Zug gefunden.
find_no_other = Es wurde kein weiterer Zug gefunden.
find_all_shown = Alle Züge { $lengths } wurden geprüft, und kein weiterer erfüllt die Bedingung.
find_may_exist = Ein Zug mit einer nicht ausgeschlossenen Länge kann die Bedingung trotzdem erfüllen.
find_destinations_limited = Züge mit mehr Zielen als { $most } blieben außen vor.
find_shortened = Entfernte Wagen: { $removed }. Übrige Wagen: { $cars }.
find_shortened_outlook =
    { $is_complete ->
        [yes] Fehlt auch nur einer davon, ist die Bedingung nicht mehr gesichert. Ein anderer Zug kann trotzdem kürzer sein.
       *[no] Die Suche wurde angehalten. Vielleicht lassen sich weitere Wagen entfernen.
    }
find_starting = Die Suche beginnt.

dialog_find = Einen Zug finden
find_wishes = Häufige Wünsche
wish_greedy_loses = GREEDY-PC verliert gegen die Färbung
wish_split_saves = Eine Teilung spart ein Gleis
wish_all_differ = Alle Verfahren unterscheiden sich
wish_rule_fails = Meine Regel scheitert
find_condition = Bedingung
find_names = Die Namen für eine eigene Bedingung
find_fewest = Wagen mindestens
find_most = Wagen höchstens
find_most_destinations = Ziele höchstens
find_bad_seed = der Startwert muss eine ganze Zahl ab 0 sein
find_write_rule_first =
    Sie haben noch keine Regel. Schließen Sie diesen Dialog und wählen Sie „Ihre Regel“ als Verfahren.
find_button =
    { $has_found ->
        [yes] Noch einen
       *[no] Finden
    }
find_shorten =
    { $cars ->
        [one] Kürzen: meinen Zug mit { $cars } Wagen
       *[other] Kürzen: meinen Zug mit { $cars } Wagen
    }
find_progress = Die Suche läuft
find_stopped = Angehalten.
find_tracks = Gleise: { $figures }.
find_open = Öffnen
find_earlier = Vorher gefunden:
find_sizes_ignored = Die Felder für die Größe gelten dabei nicht. Schreiben Sie solche Grenzen in die Bedingung.
