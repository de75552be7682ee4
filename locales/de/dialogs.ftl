### Werkzeugleiste, Dialoge und Handout. Maschinell übersetzt.

toolbar_examples = Beispiele
toolbar_random = Zufall
toolbar_open_file = Öffnen
toolbar_method = Verfahren
toolbar_all_triples = GREEDY-PC, alle Tripel
toolbar_optimal = Optimal
solve_credit =
    Nach J. Dörpinghaus und R. Schrader, „A Graph-Theoretic Approach to the Train Marshalling Problem“, FedCSIS 2018.
    Ihr Zug verlässt diesen Browser nie.

dialog_close = Schließen
move_in_list_title = Nur die Ziele behalten?
move_in_list =
    Ihr Text enthält mehr als die Ziele, etwa Wagennummern oder Kommentare. Ein Wagen lässt sich nur verschieben, wenn
    im Feld allein die Ziele stehen. Entfernen Sie den Rest mit der Schaltfläche, und verschieben Sie den Wagen dann
    noch einmal. Die Zurück-Taste des Browsers stellt Ihren Text wieder her.
move_on_copy = Nur die Ziele verwenden
move_unwritable = Der Wagen wurde nicht verschoben: Der Text des neuen Zugs würde als ein anderer Zug gelesen.
dialog_examples = Beispiele
dialog_random = Zufallszug
dialog_share = Link und Export
dialog_keys = Tasten

example_of_paper = Beispiel { $number }
example_smallest_shows = Ein sehr kleiner Fall: fünf Wagen auf zwei Gleisen.
example_no_triples_shows = GREEDY-PC findet nichts zu teilen und baut nur Ketten.
example_fifty_cars_shows = Die 50 Wagen des Artikels passen auf 7 Gleise. Die Färbung braucht 9.
example_one_split = Eine Teilung
example_one_split_shows = Ziel 2 zu teilen spart ein Gleis.
example_two_splits = Zwei Teilungen in Folge
example_two_splits_shows = Ein Tripel wird angehängt, dann kommt ein Ziel in eine Kette.
example_all_differ = Drei Ergebnisse
example_all_differ_shows = Die Färbung braucht 6 Gleise, GREEDY-PC 5, das Optimum 4.
example_greedy_loses = Greedy verliert
example_greedy_loses_shows = GREEDY-PC braucht 4 Gleise, die einfache Färbung nur 3.
example_twice_round = Zweimal rundum
example_twice_round_shows = Alle Intervalle überlappen sich, doch 4 Gleise genügen. Aus Folien zu Dahlhaus et al.

random_cars = Wagen
random_destinations = Ziele
random_seed = Startwert
random_help =
    Bleibt „Ziele“ leer, ist jede Gruppierung der Wagen gleich wahrscheinlich. Derselbe Startwert ergibt immer denselben
    Zug.
random_make = Zug erzeugen
random_bad_cars = die Anzahl der Wagen muss eine ganze Zahl sein
random_bad_destinations = die Anzahl der Ziele muss eine ganze Zahl sein
random_bad_seed = der Startwert muss eine ganze Zahl sein

share_link_heading = Link zu genau dieser Ansicht
share_link = Link
share_copy_link = Link kopieren
share_holds_all =
    Der Link enthält den ganzen Text oder das ganze Blatt. Dazu gehören weitere Spalten und ausgeblendete oder
    ausgelassene Zeilen, etwa der Name unter einer Unterschrift.
share_holds_train = Der Link enthält die Ziele der Wagen und sonst nichts aus dem Text oder Blatt.
share_last_good_train = Der Text im Feld ließ sich nicht lesen. Dieser Link zeigt daher den letzten gültigen Zug.
share_train_alone = Nur den Zug teilen
share_too_long = Diese Liste ist zu lang für einen Link. Geben Sie stattdessen die Datei weiter.
share_needs_yard = Wählen Sie einen anderen Bahnhof, um einen Plan zu exportieren oder einzubetten.
share_copied = Kopiert.
share_not_copied = Der Browser hat das Kopieren verweigert. Markieren und kopieren Sie den Text selbst.
share_pictures_heading = Bilder dieses Schritts
share_export_picture =
    { $picture ->
        [intervals] Intervalle exportieren
        [graph] Graph exportieren
        [routes] Routen exportieren
       *[yard] Rangierbahnhof exportieren
    }
share_no_png = Der Browser konnte kein PNG erzeugen. Versuchen Sie es mit SVG.
share_solution_heading = Die ganze Lösung
share_csv = Plan als CSV
share_csv_semicolons = CSV mit Semikolons, für deutsches Excel
share_json = Plan als JSON
share_work_list = Rangierzettel zum Drucken
share_handout = Alle Schritte zum Drucken
share_embed_heading = In eine Kursseite einbetten
share_embed_pictures = Einzubettende Bilder
share_embed_caption = Bildtext
share_embed_code = Einbettungscode
share_copy_embed_code = Code kopieren

handout_print = Drucken oder als PDF sichern
handout_back = Zurück zu den Bildern
handout_earlier = Frühere Schritte
handout_later = Spätere Schritte
handout_title = { $method }, Schritt für Schritt
handout_train = Zug: { $train }
handout_step = { $step }. { $phase }.{" "}
