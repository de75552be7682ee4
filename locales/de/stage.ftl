### Bildrahmen, Legenden, Wiedergabe und der Rahmen der Lektion. Maschinell übersetzt.

tabs_title = Bild
key_title = Bedeutung der Kürzel
frame_zoom_in =
    { $name ->
        [intervals] In die Intervalle hineinzoomen
        [graph] In den Graphen hineinzoomen
        [routes] In die Routen hineinzoomen
       *[yard] In den Rangierbahnhof hineinzoomen
    }
frame_zoom_out =
    { $name ->
        [intervals] Aus den Intervallen herauszoomen
        [graph] Aus dem Graphen herauszoomen
        [routes] Aus den Routen herauszoomen
       *[yard] Aus dem Rangierbahnhof herauszoomen
    }
frame_enlarge =
    { $name ->
        [intervals] Intervalle vergrößern
        [graph] Graph vergrößern
        [routes] Routen vergrößern
       *[yard] Rangierbahnhof vergrößern
    }
frame_shrink =
    { $name ->
        [intervals] Intervalle verkleinern
        [graph] Graph verkleinern
        [routes] Routen verkleinern
       *[yard] Rangierbahnhof verkleinern
    }
frame_pin = Alle drei zeigen
frame_holding = Wagen { $car }: ← → wählen, Umschalt ← → verschieben
frame_pointed = { $destination }: { $cars } Wagen, { $first } bis { $last }
form_by_track = Nach Gleis
form_laps = Runden
form_rows = Zeilen
form_ring = Kreis
form_transitive = Transitiv

legend_bars = Balken: erster bis letzter Wagen
legend_drag = · Wagen sind verschiebbar
legend_laps = der Zug einmal je Runde
legend_circle = der Zug als Kreis, im Uhrzeigersinn
legend_ledger = voll: vom Ziel überdeckt; gepunktet: seine schwerste Lücke
legend_overflow = was jedes Ziel passieren muss, aneinandergereiht
legend_nodes = ein Knoten je Ziel
legend_black = kann folgen
legend_blue = teilbar
legend_split = Teil eines geteilten Ziels

arrange_by_phase = Auto
arrange_all = Alle
leave_presentation = Beenden

narration_title = Erklärung
welcome_puzzle = Sortieren Sie einen gemischten Zug auf möglichst wenigen Gleisen, bis die Wagen jedes Ziels beisammen stehen.
watch_it_sort = Vorführen
start_the_lesson = Lektion starten
why_not_fewer = Warum nicht weniger?
back_to_steps = Zu den Schritten
refusals_toggle =
    { $is_open ->
        [yes] Ablehnungen verbergen ({ $count })
       *[no] Ablehnungen zeigen ({ $count })
    }
term_opened = {" "}({ $definition })
and_more = und { $count } mehr

inquiry_toggle = Warum?
inquiry_title = Ihre Frage
inquiry_panel_title = Lässt sich b zwischen a und c teilen?
inquiry_help =
    Wählen Sie hier oder im Graphen drei Ziele, um zu sehen, ob sie ein teilbares Tripel bilden. Wählen Sie einen blauen
    Pfeil oder seine beiden Enden, um ein Tripel zu sehen, das ihn liefert.

outline_title = Das erwartet Sie
outline_intervals = Wo die Wagen jedes Ziels im Zug stehen.
outline_arcs = Welche Ziele auf dasselbe Gleis passen.
outline_algorithm = Das Verfahren gibt Schritt für Schritt jedem Wagen ein Gleis.
outline_roll_in = Die Wagen rollen über den Ablaufberg auf ihre Gleise.
outline_pull_out = Die Lok zieht die Gleise aus und bildet den sortierten Zug.

method_panel = Pseudocode und Zustand
code_numbering = Zeilennummern wie im Artikel
code_line = Zeile { $number }: { $code }
row_name = P{ $row }
notation = { $text }
none_yet = keine
on_tracks_title = Auf den Gleisen
on_tracks_some = { $from } bis { $to } von { $count }
on_tracks_empty = leer
worklist_triples =
    Liste T: { $total ->
        [one] { $total } teilbares Tripel
       *[other] { $total } teilbare Tripel, nach ersten Wagen
    }
worklist_pruned = Liste T ohne Besuchte: { $left } von { $total } übrig
worklist_empty = Liste T ist leer
worklist_finished = Liste T ist leer, und alle Ziele sind besucht
worklist_chains = { $destination } probiert die Ketten der Reihe nach
worklist_chain = P{ $row } { $chain }
worklist_new_row = neue P{ $row }
worklist_part = { $from } bis { $to }
worklist_taken = genommen
worklist_refused = abgelehnt
worklist_struck = gestrichen

playback_title = Wiedergabe
play = Start
pause = Pause
previous_phase = Vorige Phase
previous_step = Voriger Schritt
next_step = Nächster Schritt
next_phase = Nächste Phase
speed = Tempo
slider = Schritt
slider_value = Schritt { $place } von { $last }, { $stretch }

chapter_choice = Kapitel
chapters_title = Kapitel
previous_chapter = ← Zurück
next_chapter = Nächstes Kapitel →
run_it_yourself = Selbst ausführen
other_trains = Noch einmal mit:
call_title = Ihre Vermutung
quiz_right = Richtig.
quiz_wrong = Leider nein.
quiz_try_again = Versuchen Sie es noch einmal.
