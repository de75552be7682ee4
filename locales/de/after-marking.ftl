### Nach dem Bewerten. Maschinell übersetzt.

idea_blocks = Jedes Ziel in einer Wagengruppe halten
idea_saving = Gleise durch Teilen sparen
idea_splittable = Wann ein Tripel teilbar ist
idea_attaching = Welche Tripel eine Pseudokette nimmt
idea_decision_order = Die Reihenfolge der Entscheidungen von GREEDY-PC
idea_placing = Welche Kette ein Ziel aufnimmt
idea_station_order = In Stationsfolge sortieren
idea_routes = Routen für die wenigsten Abzüge planen

missed_title = Was der Kurs falsch gemacht hat
missed_nothing = Niemand hat im Abgegebenen einen Fehler gemacht.
missed_students = { $students } von { $marked }
missed_play = Versuch abspielen
missed_chapter = Kapitel { $number }

feedback_title = Rückmeldung
feedback_for = Rückmeldung für { $student }
feedback_save = Zum Versenden speichern
feedback_save_all = Alle Rückmeldungen als ZIP
feedback_progress = Zeichne { $drawn } von { $count }
feedback_failed = Die ZIP-Datei mit den Rückmeldungen ließ sich nicht erstellen: { $cause }.
feedback_previous = Vorige Person
feedback_next = Nächste Person
feedback_heading = { $title }: Rückmeldung für { $student }
feedback_total = Sie haben { $total } von 100 Punkten. Das ist der Mittelwert Ihrer Punkte aus den Aufgaben.
feedback_task = Aufgabe { $number }, { $kind }: { $percent } von 100
feedback_best_tracks =
    So lässt sich der Zug auf { $fewest } Gleisen sortieren. Ziehen Sie die Gleise der Reihe nach aus, zuerst Gleis 1.
feedback_best_pulls =
    So lässt sich der Zug mit { $fewest } Abzügen sortieren. Jede Zeile zeigt eine Teilfolge und die Abzüge, die sie
    bewegen.
feedback_chapter = Zum Nachlesen: Kapitel { $number } der Lektion, „{ $title }“.

grade_sheet_title = Punkte für Ihre Lernplattform
grade_sheet_introduction =
    Exportieren Sie die Bewertungstabelle aus Moodle, Canvas oder ILIAS als CSV und ziehen Sie sie auf diese Seite. Die
    Seite trägt die Gesamtpunkte in eine Spalte ein und ändert sonst nichts.
grade_sheet_add = Bewertungstabelle wählen
grade_sheet_refused = Diese Tabelle lässt sich nicht verwenden: { $cause }.
grade_sheet_waits = Fügen Sie nun die Abgaben hinzu.
grade_sheet_who = Personen finden über
grade_sheet_second = zusammen mit
grade_sheet_none = keiner weiteren Spalte
grade_sheet_only_typed =
    Personen, die sich nur über ihre eigene Eingabe finden lassen: { $count }. Ihre Namen auf der Lernplattform stehen
    nicht in dieser Spalte. Vorsicht: Jeder kann einen fremden Namen oder eine fremde Nummer eingeben.
grade_sheet_trust_typed = Über die eigene Eingabe finden
grade_sheet_column = Punkte eintragen in
grade_sheet_choose = Spalte wählen
grade_sheet_points = Volle Punktzahl
grade_sheet_decimals = Dezimalzeichen
grade_sheet_decimal_point = Punkt, wie in 7.5
grade_sheet_decimal_comma = Komma, wie in 7,5
grade_sheet_matched = Personen oder Gruppen, deren Punkte in die Tabelle kommen: { $matched } von { $count }.
grade_sheet_no_column = Wählen Sie die Spalte für die Punkte.
grade_sheet_same_column = Die Punkte können nicht in die Spalte mit den Namen.
grade_sheet_wrong_column = Diese Spalte ist nicht für Punkte. Wählen Sie die Spalte dieser Aufgabe.
grade_sheet_words_in_column = Diese Spalte enthält Text, etwa „{ $text }“. Wählen Sie eine Spalte für Zahlen.
grade_sheet_points_unknown = Die Tabelle nennt die volle Punktzahl nicht. Geben Sie sie oben ein.
grade_sheet_no_points = Die volle Punktzahl muss eine Zahl über 0 sein, etwa 10 oder 7,5.
grade_sheet_other_points = Laut Tabelle ist die volle Punktzahl { $stated }, aber Sie haben eine andere Zahl eingegeben.
grade_sheet_no_ids =
    Die Datei- und Ordnernamen der Abgaben enthalten Kennungen, aber keine davon steht in dieser Tabelle. Die Tabelle
    gehört wahrscheinlich zu einer anderen Aufgabe oder einem anderen Kurs.
grade_sheet_few_ids =
    Bei { $missing } von { $count } Personen steht die Kennung nicht in dieser Tabelle. Die Tabelle gehört vielleicht zu
    einer anderen Aufgabe oder einem anderen Kurs.
grade_sheet_check_file = Prüfen Sie { $file }: { $cause }.
grade_sheet_outside =
    { $file } zählt nicht, denn eine Person namens { $student } hat eine Abgabe auf der Lernplattform. Ist die Datei
    eine neuere Arbeit dieser Person, wählen Sie sie oben in deren Zeile. Stammt die Datei von einer anderen Person mit
    demselben Namen, tragen Sie deren Punkte selbst ein.
grade_sheet_ready =
    { $taken ->
        [0] Deren Zellen in dieser Spalte enthalten noch keine Punkte.
       *[other] Zellen dieser Spalte, die schon etwas enthalten und überschrieben werden: { $taken }.
    }
grade_sheet_save = Ausgefüllte Tabelle speichern
changes_title = Was sich ändert
changes_line = Person in der Tabelle
changes_hand_in = Abgabe
changes_old = Alt
changes_new = Neu
changes_empty = leer
grade_sheet_left_alone = Zeilen der Tabelle, die unverändert bleiben: { $count }
unmatched_title = Nicht eingetragen: bitte selbst eintragen
unmatched_total = gesamt { $total }
