### Gründe und Befunde beim Bewerten von Hausaufgaben. Maschinell übersetzt.

assignment_task_count = eine Hausaufgabe hat 1 bis { $limit } Aufgaben
assignment_long_title = der Titel ist länger als die erlaubten { $limit } Zeichen
assignment_damaged = der Link der Hausaufgabe ist unvollständig oder wurde verändert
assignment_newer = die Hausaufgabe stammt von einer neueren Version von humpyard

student_no_name = der Name oder die Nummer fehlt
student_long_name = der Name ist länger als die erlaubten { $limit } Zeichen

hand_in_empty = die Datei ist leer
hand_in_foreign = das ist keine humpyard-Abgabe
hand_in_damaged = die Abgabe ist unvollständig oder wurde verändert
hand_in_newer = die Abgabe stammt von einer neueren Version von humpyard
hand_in_other_tasks = der Inhalt der Abgabe passt nicht zu den gestellten Aufgaben
hand_in_too_large = die Datei ist größer als { $kilobytes } KB, und so groß ist keine Abgabe

archive_unreadable = die Datei ließ sich nicht lesen: { $cause }
archive_damaged = die ZIP-Datei ist unvollständig oder beschädigt
archive_empty = die ZIP-Datei enthält keine Dateien
archive_too_large = die ZIP-Datei ist größer als die erlaubten { $megabytes } MB
archive_over_limit =
    der Rest dieser ZIP-Datei wurde nicht gelesen, denn erlaubt sind { $files } Dateien und entpackt { $kilobytes } KB
archive_closed_entry = diese Datei im ZIP-Archiv ist beschädigt, hat ein Passwort oder ist ungewöhnlich gepackt

marking_too_many = es werden höchstens { $limit } Dateien auf einmal bewertet
marking_other_assignment =
    { $titled ->
        [yes] die Abgabe von { $student } gehört zu einer anderen Hausaufgabe, „{ $title }“ ({ $id })
       *[no] die Abgabe von { $student } gehört zu einer anderen Hausaufgabe ({ $id })
    }
marking_second =
    { $same ->
        [yes] das ist eine zweite Abgabe von { $student }, mit demselben Inhalt wie die bewertete Datei { $file }
       *[no] das ist eine zweite Abgabe von { $student }, mit anderem Inhalt als die bewertete Datei { $file }
    }

marking_in_task = Aufgabe { $task }: { $cause }
mark_not_begun = nicht begonnen
mark_unfinished = nicht fertig
mark_impossible = die Datei enthält Schritte oder Antworten, die beim Zug dieser Person nicht möglich sind
mark_fewest_tracks = auf { $fewest } Gleisen sortiert, dem Minimum
mark_more_tracks = auf { $used } Gleisen sortiert, obwohl { $fewest } genügen
mark_extra_track = Wagen { $car } eröffnete Gleis { $track }, als schon { $fewest } Gleise belegt waren, und so viele genügen
mark_fewest_pulls = mit { $fewest } Abzügen sortiert, dem Minimum
mark_more_pulls = mit { $used } Abzügen sortiert, obwohl { $fewest } genügen
mark_answers =
    { $open ->
        [0] { $right } von { $count } richtig
       *[other] { $right } von { $count } richtig, { $open } unbeantwortet
    }
mark_wrong_answer = Frage { $number }, „{ $prompt }“, wurde mit „{ $given }“ statt „{ $right }“ beantwortet
