### Das Experiment mit seinen Diagrammen und Tabellen. Maschinell übersetzt.

experiment_title = Das Experiment des Artikels, am Optimum gemessen
experiment_lead =
    Alle Verfahren laufen auf denselben Zufallszügen, wie in Abschnitt VIII des Artikels. Ein Klick im Diagramm öffnet
    den Zug.
experiment_sizes = Wagen
experiment_count = Züge je Größe
experiment_first_seed = Erster Startwert
experiment_run = Start
experiment_csv = Ergebnisse als CSV
experiment_progress = Fertige Züge
experiment_running = Läuft.
experiment_stopped =
    { $total ->
        [one] Nach { $done } von { $total } Zug angehalten.
       *[other] Nach { $done } von { $total } Zügen angehalten.
    }
experiment_finished =
    { $total ->
        [1] Der Zug ist fertig.
       *[other] Alle { $total } Züge sind fertig.
    }

series_split = SPLIT
series_optimum = Optimum
series_lower_bound = Bewiesene untere Schranke
series_clique_bound = ⌈(ω + 1) / 2⌉
plot_decimal = { $whole },{ $tenth }
plot_title = Zufallszüge mit { $cars } Wagen
plot_train_axis = Zug
plot_tracks_axis = Gleise
plot_mean = { $series }, Mittel { $mean }
plot_figure = { $series } { $figure }
plot_train = Startwert { $seed }: { $figures }
plot_description = Gleise je Zug bei { $cars } Wagen. Mittelwerte: { $means }.
plot_name = Diagramm { $number }: { $cars } Wagen
plot_svg = Diagramm als SVG

wins_against = GREEDY-PC gegen
wins_fewer = besser
wins_equal = gleich
wins_more = schlechter
wins_proven =
    { $total ->
        [one] Das Optimum ist für { $proven } von { $total } Zug bewiesen.
       *[other] Das Optimum ist für { $proven } von { $total } Zügen bewiesen.
    }
trials_list = Züge auflisten
trials_title = Gleise je Zug
trials_train = Zug
trials_seed = Startwert { $seed }
