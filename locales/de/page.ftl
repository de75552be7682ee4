### Die Seite und ihre obere Leiste. Maschinell übersetzt.

seed_refused = Der Startwert muss eine ganze Zahl von 0 bis 4.294.967.295 sein.
page_title = humpyard: einen Zug auf wenigen Gleisen sortieren
language_choice = Sprache
language_not_loaded = Diese Sprache ließ sich nicht laden. Prüfen Sie die Verbindung und laden Sie die Seite neu.
worker_wrong = der Hintergrundprozess hat eine falsche Antwort geschickt
dismiss = Schließen

nav_title = Hauptmenü
nav_solve = Lösen
nav_learn = Lernen
nav_practise = Üben
nav_experiment = Experiment
present = Vortrag
share = Export
list_keys = Tasten anzeigen
switch_theme =
    { $is_dark ->
        [yes] Zum hellen Design wechseln
       *[no] Zum dunklen Design wechseln
    }
