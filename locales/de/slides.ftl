nav_slides = Folien
slides_add = Zu meinen Folien
slides_add_plots = Diese Diagramme zu meinen Folien
slides_added = Als Folie { $number } hinzugefügt.
slides_open = Meine Folien
slides_not_stored = Dieser Browser speichert Ihre Folien nicht. Sichern Sie sie als Datei, bevor Sie die Seite schließen.
range_pass = Der ganze Durchlauf
range_section = Alles aus „{ $section }“
range_sort = Das ganze Sortieren
range_all = Alle Schritte

lecture_mine = Meine Vorlesungen
lecture_choose = Bitte wählen
lecture_untitled = Vorlesung { $number }
lecture_unreadable = Vorlesung { $number } (nicht lesbar)
lecture_new = Neue Vorlesung
lecture_open_file = Datei einer Vorlesung öffnen
lecture_delete = Diese Vorlesung löschen
lecture_title = Titel der Vorlesung
lecture_from_link = Diese Vorlesung kam in einem Link. Ihre eigenen bleiben unverändert.
lecture_keep_copy = Eine Kopie zum Bearbeiten behalten
lecture_link = Link erstellen
lecture_save = Als Datei speichern
slides_link_advice =
    Dieser Link enthält die ganze Vorlesung im jetzigen Stand, mit dem vollen Text jedes Zuges. Spätere Änderungen brauchen einen neuen Link.
slides_add_text = Textfolie einfügen
slides_redo = Wiederholen
slides_print = Drucken oder PDF
slides_none = Diese Vorlesung hat noch keine Folien
slides_how = Gehen Sie zu einem Schritt, einer Frage oder einem Diagramm und drücken Sie dort „Zu meinen Folien“.
slides_from_plan = Oder beginnen Sie mit einer unserer Stunden von 45 Minuten und ändern Sie sie nach Belieben.
class_first = Einen Zug auf den wenigsten Gleisen sortieren
class_second = Sortieren in einem echten Rangierbahnhof
class_third = Wie schwer ist es, einen Zug zu sortieren?
class_section = { $chapter }: { $section }
class_save_a_track = Sie sind dran: Wer spart ein Gleis?
class_run_greedy = Sie sind dran: Führen Sie GREEDY-PC aus
class_too_few_tracks = Sie sind dran: Sortieren mit zu wenigen Gleisen
class_plan_routes = Sie sind dran: erst Routen planen, dann spielen
class_how_far = Wie weit ist GREEDY-PC vom Optimum entfernt?

slide_name = Folie { $number }
slide_kind_text = Text
slide_kind_range =
    { $plays ->
        [yes] ▶ { $count } Schritte
       *[no] { $count } Schritte
    }
slide_title = Titel
slide_remark = Notiz
slide_remark_hint = Das Publikum sieht dies unter den Bildern.
slide_crowded = So viel Text lässt wenig Platz auf der Folie. Eine zweite Folie könnte helfen.
slide_text = Text
slide_shows = Zeigen
slide_automatic = Automatisch
slide_caption = Erklärung
slide_from = Von Schritt
slide_to = bis
slide_plays = Läuft von selbst
slide_waits = Ein Schritt je Tastendruck
slide_earlier = Nach vorn
slide_later = Nach hinten
slide_duplicate = Duplizieren
slide_delete = Löschen
slide_present = Ab hier präsentieren
slide_origin = Ursprung öffnen

slides_place = Folie { $number } von { $count }
slides_step = Schritt { $number } von { $count }
slides_back = In der Vorlesung zurück
slides_forward = In der Vorlesung weiter
slides_return = Zurück zur Folie

lecture_refused = Diese Vorlesung lässt sich nicht öffnen: { $cause }. Ihre anderen Vorlesungen bleiben unverändert.
lecture_change_refused = Ihre Vorlesung wurde nicht geändert: { $cause }.
lecture_not_kept =
    diese Adresse nennt eine Vorlesung, die in einem anderen Browser liegt oder gelöscht wurde. Mit „Link erstellen“ lässt sie sich verschicken
lecture_other_file = es ist keine Vorlesung von humpyard
lecture_newer = sie stammt aus einer neueren Version von humpyard
lecture_damaged =
    { $is_cut_off ->
        [yes] sie bricht in Zeile { $line } bei Zeichen { $character } ab
       *[no] sie ist in Zeile { $line } bei Zeichen { $character } beschädigt
    }
lecture_link_cut_off = ihr Link ist abgeschnitten, beschädigt oder zu groß
lecture_too_large = eine Vorlesung darf höchstens { $kilobytes } KB groß sein
lecture_too_many_slides = eine Vorlesung darf höchstens { $limit } Folien haben
lecture_bad_slide = Folie { $number }: { $cause }
slide_repeated_id = sie hat dieselbe Kennung wie eine frühere
slide_link_damaged = ihr Link ist beschädigt oder stammt aus einer neueren Version von humpyard
slide_unsuitable = sie enthält nichts, was eine Folie zeigen kann
slide_train_too_long = der Text des Zuges einer Folie darf höchstens { $kilobytes } KB groß sein

print_slides = Eine Folie je Seite
print_handout = Handzettel
print_answers = Mit den Antworten
print_back = Zurück zu den Folien
print_too_long = Folie { $number } hat mehr als { $limit } Schritte. Darum wird nur der letzte gedruckt.
export_every_step = Jeder Schritt eines Bereichs
export_width = Breite in Pixeln
export_height = Höhe
export_cancel = Abbrechen
export_progress = Fortschritt des Exports
export_cancelled = Abgebrochen. Es wurde nichts gespeichert.
export_saved = Gespeichert, mit { $kilobytes } KB.
export_failed = Das lässt sich nicht speichern: { $cause }.
export_no_pixels = der Browser konnte ein Bild nicht in Pixel umwandeln. Eine kleinere Größe kann helfen
figure_bad_size = Breite und Höhe müssen je zwischen { $least } und { $most } Pixeln liegen
figures_title = Abbildungen speichern
figures_lead =
    Jedes Bild jeder Folie wird ein SVG und ein PNG dieser Größe, der Reihe nach nummeriert. Ein Bereich liefert seinen letzten Schritt.
figures_background = Hintergrund
figures_light = Hell
figures_transparent = Transparent
figures_save = Als Zip speichern
figures_none = keine Folie hat ein Bild
gif_title = Als GIF speichern
gif_lead = Das GIF spielt die Schritte dieser Folie in einer Schleife, mit Titel, Bildern und Erklärung.
gif_save = GIF erstellen
gif_bad_width = die Breite muss zwischen { $least } und { $most } Pixeln liegen
