### Gleistabelle, Rangierzettel und Vergleich der Verfahren. Maschinell übersetzt.

tracks_title =
    { $pulls_back ->
        [yes] { $method }: die Teilfolgen
       *[no] { $method }: die Gleise
    }
tracks_row_heading =
    { $pulls_back ->
        [yes] Teilfolge
       *[no] Gleis
    }
tracks_cars_heading = Ziele und ihre Wagen, der Reihe nach
tracks_split = geteilt
tracks_fullest = Das vollste Gleis hat { $cars } Wagen.
tracks_earlier = Zurück
tracks_later = Weiter
tracks_page = Wagen { $first } bis { $last } des Ausgangszugs
tracks_outgoing = Ausgangszug

work_title = Rangierzettel
work_roll_in = Eingangszug über den Ablaufberg drücken.
work_back = Gleis { $track } zurückziehen und erneut ablaufen lassen.
work_out = Gleis { $track } mit { $cars } Wagen ausziehen.
work_cut = Wagen { $cars } auf Gleis { $track }
work_shortened = Hier steht nur ein Teil der Liste. Der Rangierzettel zum Drucken ist vollständig.
work_stage = { $title } · { $order }
work_continued = Fortsetzung: { $title }
work_part = Teil { $part } von { $parts }
work_figures =
    Wagen: { $cars }. Gleise: { $tracks }. Abzüge: { $pulls }. Abläufe: { $rolls }. Die Wagen einer Ablaufgruppe bleiben
    gekuppelt und laufen gemeinsam ab.
work_outgoing = Der Ausgangszug, von der Spitze an: { $order }
work_column_cut = Gruppe
work_column_track = Auf Gleis
work_column_position = Ankunft als
work_column_car = Wagennummer
work_column_destination = Ziel

compare_title = Alle Verfahren für diesen Zug
compare_show = Zeigen
compare_optimal = optimal
compare_above = { $excess } über dem Optimum (+{ $percent } %)
compare_between = { $least } bis { $most } über dem Optimum
