### Hausaufgaben stellen, bearbeiten und bewerten. Maschinell übersetzt.

set_title = Hausaufgabe stellen
set_introduction =
    Wählen Sie die Aufgaben und geben Sie Ihrem Kurs den Link. Alle erhalten eigene Züge und speichern eine kleine Datei, die Sie zum Bewerten auf diese Seite ziehen.
set_name = Titel
set_count = Anzahl
set_seed_advice = Ein anderer Startwert oder Titel ergibt andere Züge.
set_refused = Es gibt noch keinen Link: { $cause }.
set_link = Link für Ihren Kurs
set_copy = Link kopieren
set_copied =
    { $is_copied ->
        [yes] Kopiert.
       *[no] Der Browser hat das Kopieren verweigert. Markieren und kopieren Sie den Link selbst.
    }
set_from_file =
    Dieser Link führt zu einer Datei auf Ihrem Computer. Geben Sie Ihrem Kurs auch diese Datei. Dort wird der Link unter „Üben“, „Hausaufgabe“ eingefügt.
set_try = Selbst ausprobieren
set_no_exam = Wer will, kann den Löser anderswo benutzen. Das eignet sich daher für Hausaufgaben, nicht für Prüfungen.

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
    { $is_finished ->
        [yes] Aufg. { $number } ✓
       *[no] Aufg. { $number }
    }
homework_save = Abgabe speichern
homework_saved =
    { $open ->
        [0] Ihre Abgabe liegt bei Ihren Downloads. Geben Sie die Datei Ihrer Lehrkraft.
        [1] Ihre Abgabe liegt bei Ihren Downloads, aber eine Aufgabe ist nicht fertig. Sie können weiterarbeiten und erneut speichern.
       *[other] Ihre Abgabe liegt bei Ihren Downloads, aber { $open } Aufgaben sind nicht fertig. Sie können weiterarbeiten und erneut speichern.
    }

answering_rules = Was tut GREEDY-PC als Nächstes? Eine bestätigte Antwort ist endgültig.
answering_number = Frage { $number } von { $count }.
answering_row = P{ $row } bisher: { $members }
answering_confirm = Bestätigen
answering_done = Sie haben alle Fragen beantwortet.

marks_title = Hausaufgaben bewerten
marks_introduction = Ziehen Sie die Abgaben oder die ZIP-Datei Ihrer Lernplattform auf diese Seite. Nichts verlässt diesen Browser.
marks_add = Dateien wählen
marks_remove = Alle entfernen
marks_link = Link der Hausaufgabe
marks_link_advice = Bleibt das Feld leer, wird die Hausaufgabe mit den meisten Abgaben bewertet.
marks_link_refused = Dieser Link wird nicht verwendet: { $cause }.
marks_reading = Die Dateien werden gelesen.
marks_progress = Bisher bewertete Abgaben: { $marked } von { $total }.
marks_done = Bewertete Abgaben: { $marked }. Nicht bewertete Dateien: { $refused }.
marks_failed = Die Bewertung wurde abgebrochen: { $cause }.
marks_refused = Nicht bewertet
marks_refusal = { $file }: { $cause }
marks_csv = Punkteliste als CSV
marks_csv_semicolons = CSV mit Semikolons, für deutsches Excel
marks_advice = Es gibt 0 bis 100 Punkte. Ein Klick auf eine Punktzahl spielt den Versuch ab.
marks_student = Name
marks_total = Gesamt
marks_task = Aufg. { $number }
marks_mistake = Erster Fehler
marks_play = { $percent }: Aufgabe { $number } von { $student } abspielen

replay_title = { $student }, Aufgabe { $number }
replay_close = Zur Punkteliste
replay_mark = Punktzahl { $percent }: { $verdict }.
replay_mistake = Erster Fehler: { $cause }.
replay_to_mistake = Ersten Fehler zeigen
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
