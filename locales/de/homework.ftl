### Hausaufgaben stellen, bearbeiten und bewerten. Maschinell übersetzt.

set_title = Hausaufgabe stellen
set_introduction =
    Wählen Sie die Aufgaben und geben Sie Ihrem Kurs den Link. Alle erhalten eigene Züge und geben eine kleine Datei ab.
    Ziehen Sie diese Dateien zum Bewerten auf diese Seite.
set_name = Titel
set_count = Anzahl
set_seed_advice = Ein anderer Startwert oder Titel ergibt andere Züge.
marking_word = Bewertungswort
set_word_advice =
    Ohne Bewertungswort kann jeder die eigene Datei bewerten und die Lösungen lesen. Mit Bewertungswort fragt diese
    Seite danach, bevor sie Punkte zeigt. Der Schutz ist schwach: Wer sich Mühe gibt, kann ihn umgehen.
set_more = Eigene Züge und der Startwert
set_own_trains =
    Jeder eingetragene Zug, etwa 1,2,3,4,5,3,4,6,2,1, fügt eine Aufgabe dieser Art hinzu. Alle erhalten diesen Zug mit
    anderen Namen für die Ziele. Die Schritte, die ihn sortieren, sind für alle gleich.
set_task_count =
    { $count ->
        [one] { $count } Aufgabe
       *[other] { $count } Aufgaben
    }
set_refused = Es gibt noch keinen Link: { $cause }.
set_link = Link für Ihren Kurs
set_copy = Link kopieren
set_copied =
    { $is_copied ->
        [yes] Kopiert.
       *[no] Der Browser hat das Kopieren verweigert. Markieren und kopieren Sie den Link selbst.
    }
set_from_file =
    Dieser Link führt zu einer Datei auf Ihrem Computer. Geben Sie Ihrem Kurs auch diese Datei. Die Teilnehmenden öffnen
    die Datei und fügen den Link unter „Üben“, „Hausaufgabe“ ein.
set_try = Selbst ausprobieren
set_no_exam =
    Die Züge lassen sich weiterhin in einem anderen Tab mit humpyard lösen. Verwenden Sie dies daher für Hausaufgaben,
    nicht für Prüfungen.

open_title = Haben Sie eine Hausaufgabe bekommen?
open_link = Link einfügen
open_go = Hausaufgabe öffnen
open_refused = Das lässt sich nicht öffnen: { $cause }.

homework_welcome =
    { $tasks ->
        [1] Es gibt eine Aufgabe. Geben Sie Name oder Matrikelnummer ein, um Ihren eigenen Zug zu erhalten. Speichern Sie am Ende Ihre Abgabe und geben Sie die Datei Ihrer Lehrkraft.
       *[other] Es gibt { $tasks } Aufgaben. Geben Sie Name oder Matrikelnummer ein, um Ihre eigenen Züge zu erhalten. Speichern Sie am Ende Ihre Abgabe und geben Sie die Datei Ihrer Lehrkraft.
    }
homework_name = Name oder Nummer
homework_name_advice = Bitte jedes Mal gleich schreiben. Eine andere Schreibweise ergibt andere Züge.
homework_name_refused = Sie können noch nicht beginnen: { $cause }.
homework_start = Start
homework_change_name = Name ändern
homework_task =
    { $state ->
        [done] Aufg. { $number } ✓
        [unsorted] Aufg. { $number } ✗
       *[open] Aufg. { $number }
    }
homework_save = Abgabe speichern
homework_saved =
    { $open ->
        [0] Ihre Abgabe liegt bei Ihren Downloads. Geben Sie die Datei Ihrer Lehrkraft.
        [1] Ihre Abgabe liegt bei Ihren Downloads, aber eine Aufgabe ist nicht fertig. Sie können weiterarbeiten und erneut speichern.
       *[other] Ihre Abgabe liegt bei Ihren Downloads, aber { $open } Aufgaben sind nicht fertig. Sie können weiterarbeiten und erneut speichern.
    }
homework_chapter = Kapitel { $number }, „{ $title }“, in neuem Tab lesen
load_hand_in = Abgabe laden
load_advice = Schon eine Abgabe gespeichert? Laden Sie sie, um weiterzumachen.
load_refused = Diese Datei wurde nicht geladen: { $cause }.
load_one_file = Nichts wurde geladen, denn Sie haben mehrere Dateien abgelegt. Legen Sie jede Abgabe einzeln ab.
load_done = Ihre Abgabe ist geladen.
load_further =
    { $tasks ->
        [one] In Aufgabe { $tasks } ist Ihr Stand in diesem Browser weiter als die Datei und bleibt erhalten.
       *[other] In den Aufgaben { $tasks } ist Ihr Stand in diesem Browser weiter als die Datei und bleibt erhalten.
    }
load_replaced =
    { $tasks ->
        [one] In Aufgabe { $tasks } hat die Datei einen anderen Stand in diesem Browser ersetzt. Sie können in der Aufgabe zurückwechseln.
       *[other] In den Aufgaben { $tasks } hat die Datei einen anderen Stand in diesem Browser ersetzt. Sie können in der Aufgabe zurückwechseln.
    }
load_other_work =
    Sie haben eine Abgabe geladen, daher hat dieser Browser { $count } Stände dieser Aufgabe. Abgegeben wird der Stand,
    den Sie sehen.
load_swap =
    { $others ->
        [1] Zum anderen wechseln
       *[other] Zum nächsten wechseln
    }

answering_rules = Was tut GREEDY-PC als Nächstes? Eine bestätigte Antwort ist endgültig.
answering_new_trains = Jede Frage hat einen neuen Zug.
answering_number = Frage { $number } von { $count }.
answering_row = P{ $row } bisher: { $members }
answering_confirm = Bestätigen
answering_done = Sie haben alle Fragen beantwortet.
rule_title = Punkte:
rule_answers = Die Aufgabe hat 100 Punkte. Jede richtige Antwort bringt gleich viel.
rule_decisions =
    Die Aufgabe hat 100 Punkte. Jede richtige Entscheidung bringt gleich viel. Sie wird an dem gemessen, was Sie bisher
    gebaut haben; nach einem Fehler können spätere also richtig sein. Ein Ziel einzeln zu setzen bringt nichts, wenn es
    in ein Tripel gehört.
rule_all_or_half =
    Ein sortierter Zug bringt 100, wenn Sie so wenige Gleise oder Abzüge wie möglich brauchen. Jeder andere sortierte
    Zug bringt { $half }.
rule_tracks =
    Sortieren auf { $plain } Gleisen geht ohne Teilung und bringt { $low }. Jedes gesparte Gleis bringt gleich viel
    dazu, bis zu 100 für die wenigsten Gleise. Mehr als { $plain } Gleise bringen { $lowest }. Ein unsortierter Zug
    bringt 0.
rule_pulls =
    Sortieren mit { $plain } Abzügen, einem je Ziel, bringt { $low }. Jeder gesparte Abzug bringt gleich viel dazu, bis
    zu 100 für die wenigsten Abzüge. Mehr als { $plain } Abzüge bringen { $lowest }. Ein unsortierter Zug bringt 0.
by_hand_made = Entscheidung { $number }: { $decision }.
by_hand_list = Die Tripel von T, gemischt
by_hand_how =
    Ein Tripel nehmen Sie mit einem Klick in T. Für ein Ziel wählen Sie erst das Ziel, dann seine Kette. Die Seite sagt
    nicht, ob eine Entscheidung richtig ist. Sie können jede Entscheidung zurücknehmen.
by_hand_done = Jedes Ziel hat einen Platz.

marks_title = Hausaufgaben bewerten
marks_introduction =
    Ziehen Sie die Abgaben auf diese Seite. Das geht auch mit der ZIP-Datei oder dem Ordner Ihrer Lernplattform. Nichts
    verlässt diesen Browser.
marks_add = Dateien wählen
marks_add_folder = Ordner wählen
marks_remove = Alle entfernen
marks_link = Link der Hausaufgabe
marks_link_advice = Bleibt das Feld leer, wird die Hausaufgabe mit den meisten Abgaben bewertet.
marks_link_refused = Dieser Link wird nicht verwendet: { $cause }.
marks_reading = Die Dateien werden gelesen.
marks_progress = Bisher bewertete Abgaben: { $marked } von { $total }.
marks_done = Bewertete Abgaben: { $marked }. Nicht bewertete Dateien: { $refused }.
marks_failed = Die Bewertung wurde abgebrochen: { $cause }.
folder_empty = Dieser Ordner enthält keine Dateien.
folder_unreadable =
    Der Ordner wurde nicht hinzugefügt, denn der Browser hat { $name } nicht gelesen. Drücken Sie „Ordner wählen“ und
    wählen Sie den Ordner dort.
folder_too_large =
    Dieser Ordner enthält mehr als { $limit } Dateien. Nehmen Sie nur den Ordner mit den Abgaben des Kurses.
latch_title = Diese Hausaufgabe hat ein Bewertungswort
latch_wrong = Das ist nicht das Bewertungswort.
latch_no_lock =
    Geben Sie das Wort der Lehrkraft ein, um die Punkte zu sehen. Der Schutz ist schwach: Er verhindert nur, dass jemand
    allzu leicht die Lösungen sieht.
marks_refused = Nicht bewertet
marks_refusal = { $file }: { $cause }
marks_csv = Punkteliste als CSV
marks_csv_semicolons = CSV mit Semikolons, für deutsches Excel
marks_advice = Es gibt 0 bis 100 Punkte. Ein Klick auf eine Punktzahl spielt den Versuch ab.
marks_student = Name
marks_total = Gesamt
marks_task = Aufg. { $number }
marks_mistake = Erster Fehler
marks_mean = Mittelwert
look_full = ganz richtig
look_partly = teils richtig
look_wrong = falsch
choice_legend = von { $count } Abgaben zählt die markierte, denn { $reason }
choice_saved = Gesamt { $total }, gespeichert { $time }: { $file }
choice_undated = Gesamt { $total }: { $file }
choice_needless = Es gibt { $count } Abgaben mit demselben Inhalt.
marks_play = { $percent }: Aufgabe { $number } von { $student } abspielen

replay_title = { $student }, Aufgabe { $number }
replay_close = Zur Punkteliste
replay_mark = Punktzahl { $percent }: { $verdict }.
replay_mistake =
    { $is_first ->
        [yes] Erster Fehler: { $cause }.
       *[no] Fehler: { $cause }.
    }
replay_to_mistake = Ersten Fehler zeigen
replay_to_next_mistake = Nächster Fehler
replay_first = Zum Anfang
replay_last = Zum Ende
replay_place = Schritt { $made } von { $count }.
replay_send = Der nächste Wagen rollt auf Gleis { $track }.
replay_back = Gleis { $track } wird zurückgezogen.
replay_out = Gleis { $track } wird ausgezogen.
replay_answer =
    { $is_right ->
        [yes] Die Antwort „{ $given }“ war richtig.
       *[no] Die Antwort „{ $given }“ war falsch.
    }
replay_order_of_t = T ist wie ein Wörterbuch sortiert, die Ziele nach ihrem ersten Wagen.
replay_instead = Die Bilder zeigen die Entscheidung von GREEDY-PC: { $due }.
replay_list_first =
    GREEDY-PC nimmt alle Tripel, die es kann, bevor es einzelne Ziele setzt. Die Bilder zeigen das Tripel, das es als
    Nächstes nimmt.
replay_turning_point = Nach Schritt { $step } war das Optimum nicht mehr erreichbar. Besser wäre:
replay_station_order = Verlangte Reihenfolge: { $order }.
