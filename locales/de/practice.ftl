### Übungen, Spiele und Arbeitsblatt. Maschinell übersetzt.

answer_yes = Ja
answer_no = Nein
predict_splittable = Ist { $triple } teilbar?
predict_take = Das nächste Tripel in T ist { $triple }. Nimmt die Pseudokette P{ $row } es auf?
predict_where = Wohin kommt { $destination }?
predict_into = In P{ $row }
predict_into_new = In eine neue Pseudokette
predict_refuses = P{ $row } lehnt es ab.
predict_too_far = Das versucht GREEDY-PC gar nicht, denn eine Kette einer früheren Pseudokette nimmt das Ziel auf.
predict_rules = Die Wiedergabe hält vor jeder Entscheidung von GREEDY-PC.
predict_over = Das war die letzte Frage.
predict_score =
    { $total ->
        [1] Stand: { $right } von { $tried } auf Anhieb richtig. Es gibt eine Frage.
       *[other] Stand: { $right } von { $tried } auf Anhieb richtig. Es gibt { $total } Fragen.
    }
predict_continue = Weiter
predict_skip = Auslassen
predict_watch = Ablauf ansehen
predict_next = Zur nächsten Frage

task_yardmaster = Rangiermeister
task_small_yard = Kleiner Bahnhof
task_predict = Vorhersagen
task_build = Zerlegung bauen
task_by_hand = GREEDY-PC von Hand
task_worksheet = Arbeitsblatt
task_homework = Hausaufgabe
practise_tasks = Aufgaben
practise_level = Stufe
practise_seed = Startwert
practise_next = Nächste
level_easy = Leicht
level_medium = Mittel
level_hard = Schwer

storage_kept = Ihre Arbeit bleibt in diesem Browser gespeichert.
storage_refused = Dieser Browser speichert Ihre Arbeit nicht. Sie können weitermachen, aber beim Neuladen oder Schließen geht sie verloren.
storage_clear = Daten hier löschen
storage_confirm =
    Alle Übungen, Hausaufgaben, Namen, Formeln, Vorlesungen und Lernstände löschen, die humpyard in diesem Browser speichert? Gespeicherte Dateien bleiben erhalten.
storage_remove = Alles löschen
storage_keep = Behalten

game_rules =
    Schicken Sie jeden Wagen auf ein Gleis. Ziehen Sie dann die Gleise so aus, dass jedes Ziel eine Wagengruppe bildet. Sparen Sie Gleise.
game_rules_small =
    Der Zug muss in der Folge { $order } abfahren, und es gibt nur { $tracks } Gleise. Ziehen Sie ein Gleis zurück, laufen seine Wagen erneut ab. Jeder Abzug zählt, ob zurück oder hinaus. Sparen Sie Abzüge.
game_too_large =
    Von Hand sind bis zu { $cars } Wagen und { $destinations } Ziele möglich. Kürzen Sie den Zug, oder wählen Sie „Nächste“.
game_refused = Dieser Zug ist nicht spielbar: { $cause }. Ändern Sie ihn, oder wählen Sie „Nächste“.
game_which_track = Wagen { $car } hat das Ziel { $destination }. Welches Gleis?
game_which_out = Alle Wagen stehen. Welches Gleis wird nun ausgezogen?
game_which_pull = Alle Wagen stehen. Ziehen Sie ein Gleis zurück oder aus.
game_which_back = Welches Gleis wird zurückgezogen?
game_letters = Die Zahlen des Zugs erscheinen als Buchstaben: A für 1, B für 2 und so weiter.
game_pulls_so_far = Abzüge bisher: { $pulls }.
game_waiting = Vor dem Ablaufberg: { $cars }.
game_track = Gleis
game_send = Auf Gleis { $track } schicken
game_back = Gleis { $track } zurückziehen
game_out = Gleis { $track } ausziehen
game_sends = Wagen auf
game_backs = Zurückziehen
game_outs = Ausziehen
game_undo = Rückgängig
game_show_runs = Teilfolgen zeigen
game_show_routes = Routen zeigen
game_hint = Tipp
game_restart = Von vorn
game_not_sorted = Nicht sortiert.
game_fault = Der Grund: { $cause }. Nehmen Sie Schritte zurück und versuchen Sie es anders.
game_sorted =
    { $used ->
        [one] Auf { $used } Gleis sortiert.
       *[other] Auf { $used } Gleisen sortiert.
    }
game_sorted_small =
    { $used ->
        [one] Mit { $used } Abzug sortiert.
       *[other] Mit { $used } Abzügen sortiert.
    }
game_score = GREEDY-PC braucht { $greedy }, das Optimum ist { $fewest }.
game_score_small = Das Optimum ist { $fewest }.
game_unbeatable = Besser geht es nicht.
game_save_a_track = Können Sie ein Gleis sparen, indem Sie ein Ziel teilen?
game_save_a_pull = Können Sie einen Abzug sparen?
game_kept_for_hand_in = Wählen Sie eine andere Aufgabe, oder speichern Sie Ihre Abgabe.

hint_fatal = Seit Wagen { $car } auf Gleis { $track } steht, kann ein Ziel keine Wagengruppe mehr bilden. Nehmen Sie diesen Schritt zurück.
hint_pull = Ziehen Sie nun Gleis { $track } aus.
hint_wrong_order =
    Die Wagen stehen richtig, aber diese Folge der Abzüge trennt die Wagen eines Ziels. Nehmen Sie den letzten Abzug
    zurück.
hint_no_room = Für die übrigen Wagen fehlen Gleise. Nehmen Sie ein, zwei Schritte zurück.
hint_behind_own = Schicken Sie Wagen { $car } auf Gleis { $track }, zu den Wagen seines Ziels.
hint_split = Schicken Sie Wagen { $car } auf Gleis { $track }; das teilt { $destination }.
hint_behind_other = Schicken Sie Wagen { $car } auf Gleis { $track }, hinter { $destination }.
hint_empty_track = Schicken Sie Wagen { $car } auf das leere Gleis { $track }.
hint_outlook_fewest =
    { $used ->
        [one] Von hier aus kommen Sie mit { $used } Gleis aus, dem Minimum.
       *[other] Von hier aus kommen Sie mit { $used } Gleisen aus, dem Minimum.
    }
hint_outlook_more = Von hier aus kommen Sie mit { $used } Gleisen aus. Zu Beginn lag das Minimum bei { $fewest }.

split_partition = Ihre Zerlegung in Pseudoketten
split_notation = Ketten in geschweiften Klammern, dazwischen geteilte Ziele, Semikolons zwischen Pseudoketten: {"{1}, 2, {3}; {4}"}
split_check = Prüfen und zeigen
split_example = Beispiel VI.1 des Artikels
split_refused = Keine Zerlegung: { $cause }.
split_holds = Das ist gültig.
split_takes =
    { $tracks ->
        [one] Die Zerlegung braucht { $tracks } Gleis.
       *[other] Die Zerlegung braucht { $tracks } Gleise.
    }
build_mode = Modus
build_as_greedy_pc = Wie GREEDY-PC
build_freely = Frei
build_rules_greedy_pc =
    Entscheiden Sie wie GREEDY-PC, in derselben Reihenfolge. Wählen Sie erst die Tripel, die es aus T nimmt. Setzen Sie
    dann jedes übrige Ziel.
build_rules_free = Geben Sie jedem Ziel einen Platz, mit möglichst wenigen Ketten. Jede Kette braucht ein Gleis.
build_how =
    Für ein Tripel wählen Sie sein erstes, mittleres und letztes Ziel. Für einen Platz in einer Kette wählen Sie das
    Ziel und dann die Kette.
build_too_large = Im Graphen lässt sich mit bis zu { $most } Zielen bauen. Tippen Sie eine Zerlegung ein, oder kürzen Sie den Zug.
build_back = Zurück zum Bauen
build_choices = Ziele
build_decisions = Ihre Entscheidungen
build_show_me = Zeigen
build_play = Im Bahnhof abspielen
build_nothing_yet = Wählen Sie ein Ziel, im Bild oder hier.
build_choose_b = Das Tripel beginnt mit { $a }. Wählen Sie nun das Ziel, das geteilt wird.
build_choose_b_or_chain = Wählen Sie das mittlere Ziel eines Tripels, das mit { $a } beginnt, oder setzen Sie { $a } in:
build_choose_c = Das Tripel beginnt mit { $a } und { $b }. Wählen Sie nun sein letztes Ziel.
build_joined = { $destination } kommt in eine Kette von P{ $row }.
build_opened = { $destination } eröffnet P{ $row }.
build_has_place = { $destination } steht schon in der Pseudokette P{ $row }.
build_refused = Abgelehnt.
build_departure = Das ist gültig, aber GREEDY-PC entscheidet anders.
build_ran_greedy_pc = Sie haben GREEDY-PC bis zum Ende ausgeführt.
build_score_open = GREEDY-PC braucht { $greedy }, und das Optimum ist mindestens { $fewest }.
departure_list_first = GREEDY-PC setzt einzelne Ziele erst, wenn es kein Tripel mehr nehmen kann.
departure_outside_pool = { $triple } steht nicht in T, denn { $outsider } gehört nicht zu Q.
departure_pass_goes_on = Der Durchlauf ist nicht fertig: Weiter hinten in T passt noch ein Tripel an P{ $row }.
departure_earlier_triple = GREEDY-PC nimmt ein Tripel, das in T vor { $triple } steht.
departure_passed = Der Durchlauf ist an { $triple } schon vorbei und kehrt nie um.
departure_out_of_turn = Ein unbesuchtes Ziel beginnt vor { $destination } und ist zuerst an der Reihe.
departure_chain_would_do =
    { $destination } passt in eine vorhandene Kette, also eröffnet GREEDY-PC keine neue Pseudokette.
departure_earlier_chain = { $destination } passt auch in eine frühere Kette, und GREEDY-PC nimmt die erste passende.

sheet_one_pass = Ein Durchgang
sheet_title = Sortieren am Ablaufberg
sheet_answers = Lösungen
sheet_origin =
    { $level ->
        [easy] Stufe leicht, ab Startwert { $seed }
        [medium] Stufe mittel, ab Startwert { $seed }
       *[hard] Stufe schwer, ab Startwert { $seed }
    }
sheet_name = Name: ______________________________
sheet_train = Zug { $number }
sheet_car = Nr.
sheet_to = Ziel
sheet_run = Teilf.
sheet_ask_omega = Zeichnen Sie das Intervall jedes Ziels. Wie groß ist ω, die Zahl der Gleise bei der Färbung?
sheet_ask_triple =
    Suchen Sie den ersten Wagen, an dem sich ω Intervalle überlappen. Finden Sie unter ihren Zielen ein teilbares
    Tripel.
sheet_ask_greedy = Führen Sie GREEDY-PC aus. Welche Pseudoketten entstehen, und wie viele Gleise brauchen sie?
sheet_ask_best = Finden Sie einen Plan mit möglichst wenigen Gleisen und nennen Sie die Wagen auf jedem.
sheet_ask_runs = Die Ziele müssen aufsteigend geordnet abfahren. Schreiben Sie unter jeden Wagen seine Teilfolge. Wie viele Gleise bräuchte ein einziger Durchgang?
sheet_ask_pulls =
    Es gibt nur { $tracks } Gleise, aber man darf ein Gleis zurückziehen und erneut ablaufen lassen. Wie viele Abzüge sind mindestens nötig, zurück und hinaus zusammengezählt?
sheet_ask_moves =
    Planen Sie diese Abzüge. Schreiben Sie in der Zeile jedes Abzugs sein Gleis unter die Wagen, die er bewegt. Welche
    Abzüge gehen zurück, welche hinaus?
sheet_blank_omega = ω =
sheet_blank_triple = Tripel:
sheet_blank_greedy = Pseudoketten:
sheet_blank_best = Gleise:
sheet_blank_pulls = Abzüge:
sheet_blank_moves = Schritte:
sheet_omega = ω = { $omega }, zuerst bei Wagen { $car }.
sheet_triple = Möglich: { $triples }.
sheet_greedy =
    { $tracks ->
        [one] { $partition }: { $tracks } Gleis.
       *[other] { $partition }: { $tracks } Gleise.
    }
sheet_best = { $tracks } Gleise, zum Beispiel mit den Wagen { $cars }.
sheet_runs = { $tracks } Gleise.
sheet_pulls = { $pulls } Abzüge.
sheet_moves = Die Tabelle zeigt eine Lösung: Ein Wagen rollt auf die Gleise in seiner Spalte, von oben nach unten.
sheet_pull =
    { $is_out ->
        [yes] Abzug { $number } zieht Gleis { $track } aus.
       *[no] Abzug { $number } zieht Gleis { $track } zurück.
    }
