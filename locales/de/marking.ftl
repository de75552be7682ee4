### Gründe und Befunde beim Bewerten von Hausaufgaben. Maschinell übersetzt.

assignment_task_count = eine Hausaufgabe hat 1 bis { $limit } Aufgaben
assignment_long_title = der Titel ist länger als die erlaubten { $limit } Zeichen
assignment_damaged = der Link der Hausaufgabe ist unvollständig oder wurde verändert
assignment_newer = die Hausaufgabe stammt von einer neueren Version von humpyard
assignment_unknown_task =
    schreiben Sie eine Aufgabe als ART:STUFE; die Arten sind yardmaster, predict, greedy-pc und small-yard, die Stufen
    easy, medium und hard
own_train_refused = Ihr Zug für „{ $task }“ eignet sich nicht ({ $cause })
own_train_too_large = ein Zug für Hausaufgaben hat höchstens { $cars } Wagen und { $destinations } Ziele
own_train_no_track_to_save = keine Teilung spart bei ihm ein Gleis
own_train_no_pull_to_save = er lässt sich nicht mit weniger Abzügen sortieren, als er Ziele hat
own_train_no_triple = GREEDY-PC findet in ihm kein teilbares Tripel
own_train_few_questions = er hat zu wenige Tripel für { $questions } Fragen, die einander nicht die Antwort verraten

student_no_name = der Name oder die Nummer fehlt
student_long_name = der Name ist länger als die erlaubten { $limit } Zeichen

hand_in_empty = die Datei ist leer
hand_in_foreign = das ist keine humpyard-Abgabe
hand_in_damaged = die Abgabe ist unvollständig oder wurde verändert
hand_in_newer = die Abgabe stammt von einer neueren Version von humpyard
hand_in_other_tasks = der Inhalt der Abgabe passt nicht zu den gestellten Aufgaben
hand_in_too_large = die Datei ist größer als { $kilobytes } KB, kann also keine Abgabe sein

archive_unreadable = die Datei ließ sich nicht lesen: { $cause }
archive_damaged = die ZIP-Datei ist unvollständig oder beschädigt
archive_empty = die ZIP-Datei enthält keine Dateien
archive_over_limit =
    der Rest dieser ZIP-Datei wurde nicht gelesen, denn erlaubt sind { $files } Dateien und entpackt { $kilobytes } KB
archive_closed_entry = diese Datei im ZIP-Archiv ist beschädigt, hat ein Passwort oder ist ungewöhnlich gepackt

marking_too_many = es werden höchstens { $limit } Dateien auf einmal bewertet
marking_other_assignment =
    { $titled ->
        [yes] die Abgabe von { $student } gehört zu einer anderen Hausaufgabe, „{ $title }“ ({ $id })
       *[no] die Abgabe von { $student } gehört zu einer anderen Hausaufgabe ({ $id })
    }
marking_second = das ist eine zweite Abgabe von { $student }, mit insgesamt { $total }; es zählt { $file }, denn { $reason }
counts_as_latest = sie ist die neueste
counts_as_most_work = sie enthält am meisten Arbeit
counts_as_same = der Inhalt ist derselbe
counts_as_chosen = die Lehrkraft hat sie gewählt
counts_as_from_system = sie kam über die Lernplattform
row_several = von { $count } Abgaben zählt diese, denn { $reason }; nicht gezählt: { $others }
row_other = { $file } (gesamt { $total })
row_participant = in Moodle: { $name }, Teilnehmer/in { $number }
row_user = in { $system }: { $name }, Konto { $number }
row_account = in { $system }: { $name }
row_unread = { $file } ließ sich nicht bewerten und ist vielleicht neuer
row_same_file = eine andere Person hat dieselbe Datei abgegeben, als { $files }

marking_in_task = Aufgabe { $task }: { $cause }
mark_not_begun = nicht begonnen
mark_unfinished = nicht fertig
mark_impossible = die Datei enthält Schritte oder Antworten, die beim Zug dieser Person nicht möglich sind
mark_fewest_tracks = auf { $fewest } Gleisen sortiert, dem Minimum
mark_more_tracks = auf { $used } Gleisen sortiert, obwohl { $fewest } genügen
mark_extra_track = Wagen { $car } eröffnete Gleis { $track }, obwohl die { $fewest } schon belegten Gleise genügen
mark_slip_send = Wagen { $car } rollte auf Gleis { $track }; damit war das Minimum an Gleisen ({ $fewest }) unerreichbar
mark_slip_out = Gleis { $track } wurde zu früh ausgezogen
mark_slip_and_outcome = { $slip }; die Folge: { $outcome }
mark_fewest_pulls = mit { $fewest } Abzügen sortiert, dem Minimum
mark_more_pulls = mit { $used } Abzügen sortiert, obwohl { $fewest } genügen
mark_answers =
    { $open ->
        [0] { $right } von { $count } richtig
       *[other] { $right } von { $count } richtig, { $open } unbeantwortet
    }
mark_wrong_answer = Frage { $number }, „{ $prompt }“, wurde mit „{ $given }“ statt „{ $right }“ beantwortet
mark_decisions =
    { $open ->
        [0] { $right } von { $count } Entscheidungen richtig
       *[other] { $right } von { $count } Entscheidungen richtig, { $open } nicht getroffen
    }
mark_wrong_decision = Entscheidung { $number } war „{ $made }“ statt „{ $due }“
mark_owed_to_triple =
    Entscheidung { $number } war „{ $made }“, aber { $destination } gehört in das übergangene Tripel { $triple }
decision_take = { $triple } nehmen
decision_join = { $destination } in { $chain } von P{ $row } setzen
decision_open = mit { $destination } eine Pseudokette eröffnen

grade_sheet_not_csv =
    es ist keine einfache CSV-Datei, und nur solche importieren Lernplattformen; exportieren Sie in Moodle eine „Textdatei“
grade_sheet_no_table = es braucht eine Kopfzeile, eine Zeile je Person und mindestens zwei Spalten
grade_sheet_open_quote = ein Anführungszeichen darin wird nie geschlossen
grade_sheet_scale =
    die Aufgabe wird mit einer Skala bewertet, die keine Zahlen annimmt; stellen Sie in Moodle den Bewertungstyp auf „Punkt“ und laden Sie die Tabelle neu herunter
unmatched_no_mark = keine Datei ließ sich bewerten
unmatched_no_hand_in = dieser Zeile wurde keine Abgabe zugeordnet
unmatched_locked = die Bewertung ist in Moodle gesperrt
unmatched_no_line = keine Zeile hat diesen Namen
unmatched_many_lines = mehrere Zeilen haben diesen Namen
unmatched_no_id = keine Zeile hat die Kennung dieser Person auf der Lernplattform
unmatched_many_ids = mehrere Zeilen haben die Kennung dieser Person
unmatched_anonymous = Canvas verbirgt, wer das ist; laden Sie die Abgaben neu herunter, sobald es die Namen zeigt
unmatched_shared_line = mehrere Personen passen zur selben Zeile
unmatched_other_name =
    die Zeile mit dieser Kennung hat einen anderen Namen; die Tabelle gehört vielleicht zu einer anderen Aufgabe
