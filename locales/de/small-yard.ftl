### Der kleine Rangierbahnhof: Auswahl, Routen und Beweis. Maschinell übersetzt.

yard_button = Bahnhof …
yard_button_set = Bahnhof: eigener
yard_button_tracks =
    { $tracks ->
        [one] Bahnhof: { $tracks } Gleis
       *[other] Bahnhof: { $tracks } Gleise
    }
yard_form_title = Der Rangierbahnhof
yard_form_lead = Im Artikel ist die Reihenfolge der Ziele frei, und es gibt so viele Gleise wie nötig.
yard_form_order = Reihenfolge
yard_form_tracks = Gleise
yard_form_any_tracks = frei
yard_form_bad_tracks =
    Geben Sie eine ganze Zahl von Gleisen ein, etwa 3, oder lassen Sie das Feld leer. Bis dahin bleibt der Bahnhof, wie er war.
yard_form_scheme = Verfahren
order_any = Frei, wie im Artikel
order_ascending = Aufsteigend
order_descending = Absteigend
order_own = Eigene
scheme_as_needed = Ein Durchgang, sonst wenigste Abzüge
station_place = { $station }, Platz { $place }
stations_help = Ziehen Sie eine Station an ihren Platz, oder verschieben Sie sie mit den Pfeiltasten. Die Wagen der ersten fahren zuerst ab.
yard_line_aside = Ihre Stationsfolge passt nicht zu diesem Zug und bleibt für später erhalten: { $cause }.
yard_add_stations = Neue Stationen an meine Folge anhängen
yard_stack_puzzle =
    Vielleicht kennen Sie das Stapelrätsel aus einem Kurs über Datenstrukturen. Dort fahren die Wagen einzeln ab, also
    genügen weniger Gleise. Hier fahren alle Wagen eines Gleises gemeinsam ab, nachdem der letzte Wagen abgelaufen ist.
yard_refused = Dieser Rangierbahnhof ist nicht verwendbar: { $cause }. Die Bilder zeigen den Rangierbahnhof des Artikels.
yard_has_no_plan = Für diesen Bahnhof gibt es keinen Plan: { $cause }.

picture_routes = Routen
heading_run = Teilf. { $track }
legend_routes = Punkt: Abzug bewegt die Wagen; Zahl: sein Gleis
legend_route_numbers = Punkt: Abzug bewegt die Wagen; Zahl: sein Wert
legend_route_counts = Routen je Anzahl von Abzügen
routes_runs = Teilfolgen und Wagen
routes_stations = Stationen und Wagen
routes_pulls = Abzüge
routes_none_left = keine Route frei
routes_possible = eine Route
routes_waiting = wartet auf Gleis { $track }
routes_waits_too_long = Abzug { $pull } holt den Wagen
routes_has_left = nicht zweimal hinaus
routes_back = zurück
routes_out = raus
routes_next_tracks = jeder Wagen rollt aufs Gleis des nächsten Punkts
routes_next_tracks_after = Abzug { $pull }, Gleis { $track }: jeder Wagen zum nächsten Punkt
note_counts_double = mit einem Gleis je Abzug verdoppeln sich die Routen
note_counts_add = bei { $tracks } Gleisen: je die Summe der { $tracks } vorigen
note_enough_routes = Teilfolgen: { $runs }; wenigste Abzüge mit genug Routen: { $pulls }
routes_needed = { $runs } Teilfolgen
describe_routes = Routen. Eine Zeile je Teilfolge, mit den Abzügen, die sie bewegen.
describe_route = Teilfolge { $run }, für { $destinations }: Abzüge { $pulls }.

trade_off_title = Weniger Gleise, mehr Arbeit
trade_off_lead =
    Bei zu wenigen Gleisen laufen Wagen mehrmals ab. Wählen Sie einen Punkt im Diagramm, um diesen Rangierplan im
    Rangierbahnhof zu sehen.
trade_off_tracks = Gleise
trade_off_pulls = Abzüge
trade_off_rolls = Abläufe
trade_off_one_pass = Ein Durchgang
trade_off_plot = { $title } nach Zahl der Gleise. Die Tabelle enthält dieselben Werte.

pulls_section_runs = Teilfolgen
pulls_section_routes = Routen
pulls_runs_free =
    Trennen wir den Ausgangszug überall, wo ein Wagen hinter einem später angekommenen steht. Die Stücke heißen
    { TERM("run", "Teilfolgen") }. Mit je einem Gleis bilden sie einen Plan. Jeder sortierte Zug hat also mindestens
    { $runs } davon.
pulls_runs_ordered =
    Wo ein Wagen hinter einem später angekommenen abfahren muss, beginnt eine neue Runde. Was eine Runde einsammelt, ist
    eine { TERM("run", "Teilfolge") }. Diese Stationsfolge braucht mindestens { $runs } davon.
pulls_own_route = Wagen mit denselben Abzügen überholen sich nie, also braucht jede Teilfolge ihre eigene { TERM("route", "Route") }.
pulls_listed =
    Ein Wagen rollt auf ein Gleis, und der nächste Abzug dieses Gleises bewegt ihn. { $pulls ->
        [one] { $pulls } Abzug bietet
       *[other] { $pulls } Abzüge bieten
    } also nur { $routes ->
        [one] { $routes } Route
       *[other] { $routes } Routen
    }, zu wenig für { $runs } Teilfolgen.
pulls_counted =
    Bei { $tracks } Gleisen verdoppelt jeder Abzug die Zahl der Routen, bis Abzug { $tracks }. Danach ist jede Zahl die
    Summe der { $tracks } vorigen.
pulls_doubled = Solange jeder Abzug ein eigenes Gleis hat, verdoppelt ein weiterer Abzug die Zahl der Routen.
pulls_least = Für { $runs } Routen braucht es { $least } Abzüge.
pulls_optimal =
    Dieser Rangierplan braucht { $pulls ->
        [one] { $pulls } Abzug
       *[other] { $pulls } Abzüge
    }, und mit weniger geht es nicht.
pulls_open =
    Dieser Rangierplan braucht { $pulls } Abzüge, aber die untere Schranke ist nur { $least }. Die wenigsten Abzüge
    braucht die Radixsortierung eines optimalen Plans.
note_own_route = auf einer Route überholt keiner; nötige Routen: { $runs }
note_pulls_needed = Abzüge: mindestens { $least } nötig, { $pulls } genutzt
