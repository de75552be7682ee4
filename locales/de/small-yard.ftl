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
yard_line_aside = Ihre Stationsfolge wartet auf einen passenden Zug: { $cause }.
yard_add_stations = Neue Stationen an meine Folge anhängen
yard_stack_puzzle =
    Kennen Sie das Stapelrätsel aus einem Kurs über Datenstrukturen? Dort fahren die Wagen einzeln ab, also genügen weniger
    Gleise. Hier fährt ein Gleis als Ganzes ab, wenn alle Wagen abgelaufen sind.
yard_refused = Dieser Rangierbahnhof ist nicht verwendbar: { $cause }. Die Bilder zeigen den Rangierbahnhof des Artikels.
yard_has_no_plan = Für diesen Bahnhof gibt es keinen Plan: { $cause }.

picture_routes = Routen
heading_run = Teilf. { $track }
legend_routes = Punkt: Abzug bewegt Wagen, mit seinem Gleis
legend_route_numbers = Punkt: Abzug bewegt Wagen, mit seinem Wert
legend_route_counts = Routen bei so vielen Abzügen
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
routes_next_tracks = am Berg: jeder aufs Gleis des nächsten Punkts
routes_next_tracks_after = Abzug { $pull } holte Gleis { $track } zurück: je zum nächsten Punkt
note_counts_double = mit einem Gleis je Abzug verdoppeln sich die Routen
note_counts_add = bei { $tracks } Gleisen: je die Summe der { $tracks } vorigen
note_enough_routes = Teilfolgen: { $runs }; wenigste Abzüge mit genug Routen: { $pulls }
routes_needed = { $runs } Teilfolgen
describe_routes = Routen. Eine Zeile je Teilfolge, mit den Abzügen, die sie bewegen.
describe_route = Teilfolge { $run }, für { $destinations }: Abzüge { $pulls }.

trade_off_title = Weniger Gleise, mehr Arbeit
trade_off_lead = Bei zu wenigen Gleisen laufen Wagen mehrmals ab. Wählen Sie einen Punkt, um es im Rangierbahnhof zu sehen.
trade_off_tracks = Gleise
trade_off_pulls = Abzüge
trade_off_rolls = Abläufe
trade_off_one_pass = Ein Durchgang
trade_off_plot = { $title } nach Zahl der Gleise. Die Tabelle enthält dieselben Werte.

pulls_section_runs = Teilfolgen
pulls_section_routes = Routen
pulls_runs_free =
    Trennen wir einen beliebigen Ausgangszug, wo ein Wagen hinter einem später angekommenen steht. Diese
    { TERM("run", "Teilfolgen") } wären die Gleise eines Plans. Es sind also mindestens { $runs }.
pulls_runs_ordered =
    Wo ein Wagen hinter einem später angekommenen abfahren muss, beginnt eine neue Runde. Was eine Runde einsammelt, ist
    eine { TERM("run", "Teilfolge") }. In dieser Folge sind es mindestens { $runs }.
pulls_own_route = Wagen mit denselben Abzügen überholen sich nie, also braucht jede Teilfolge ihre eigene { TERM("route", "Route") }.
pulls_listed =
    Am Berg kann ein Wagen nur auf den nächsten Abzug eines Gleises warten. { $pulls ->
        [one] { $pulls } Abzug bietet
       *[other] { $pulls } Abzüge bieten
    } also nur { $routes ->
        [one] { $routes } Route
       *[other] { $routes } Routen
    }, zu wenig für { $runs } Teilfolgen.
pulls_counted = Bei { $tracks } Gleisen verdoppeln sich die Routen bis Abzug { $tracks }. Danach ist jede Zahl die Summe der { $tracks } vorigen.
pulls_doubled = Solange jeder Abzug ein eigenes Gleis hat, verdoppelt ein weiterer die Routen.
pulls_least = Für { $runs } braucht es { $least } Abzüge.
pulls_optimal =
    Dieser Rangierplan braucht { $pulls ->
        [one] { $pulls } Abzug
       *[other] { $pulls } Abzüge
    }, keiner also weniger.
pulls_open =
    Dieser Rangierplan braucht { $pulls } Abzüge, die Zählung verlangt nur { $least }. Die Radixsortierung eines optimalen Plans braucht am wenigsten.
note_own_route = auf einer Route überholt keiner; nötige Routen: { $runs }
note_pulls_needed = Abzüge: mindestens { $least } nötig, { $pulls } genutzt
