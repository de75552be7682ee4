### Das Experiment mit seinen Diagrammen und Tabellen. Maschinell übersetzt.

experiment_title = Das Experiment des Artikels, am Optimum gemessen
experiment_lead =
    Jedes Verfahren läuft auf denselben Zügen, wie in Abschnitt VIII des Artikels. Klicken Sie im Diagramm auf einen Zug, um ihn zu öffnen.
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
plot_tracks_axis =
    { $is_mean ->
        [yes] Gleise im Mittel
       *[no] Gleise
    }
plot_mean = { $series }, Mittel { $mean }
plot_figure = { $series } { $figure }
plot_train = { $train }: { $figures }
plot_description = { $title }. Gleise im Mittel: { $means }.
plot_name = Diagramm { $number }: { $title }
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
trials_seed =
    { $has_seed ->
        [yes] Startwert { $seed }
       *[no] Zug { $seed }
    }
trains_none = die Liste enthält keinen Zug; schreiben Sie einen Zug je Zeile

experiment_kind = Züge
experiment_kind_uniform = Gleichverteilt, wie im Artikel
experiment_kind_destinations = Mit fester Anzahl von Zielen
experiment_kind_groups = Mit Wagen, die in Gruppen ankommen
experiment_kind_list = Meine eigene Liste
experiment_destinations = Ziele
experiment_groups = Mittlere Gruppengröße
experiment_list = Ein Zug je Zeile
experiment_rule = Ihre Regel, falls vorhanden
experiment_changed = Drücken Sie Start, um diese Einstellungen zu verwenden.
experiment_against = Gleise auftragen
experiment_axis =
    { $axis ->
        [train] Zug für Zug
        [cars] gegen Wagen
       *[destinations] gegen Ziele
    }
plot_cars_axis = Wagen
plot_destinations_axis = Ziele
plot_random_trains = Zufallszüge
plot_own_trains = Ihre Züge
plot_with_destinations =
    { $count ->
        [one] { $trains }, mit { $count } Ziel
       *[other] { $trains }, mit { $count } Zielen
    }
plot_in_groups = { $trains }, in Gruppen von etwa { $size }
plot_column = { $axis }: { $place }. Züge: { $count }. Mittel: { $means }.
