### Das Eingabefeld des Zugs und die Tabelle einer gelesenen Liste. Maschinell übersetzt.

field_label = Zug
field_placeholder = Folge wie 1, 2, 1, 3, 2 einfügen oder Wagenliste hierher ziehen
field_edit_all = Bearbeiten
field_clear = Leeren
field_reverse = Umkehren
field_last_good_train = Die Bilder zeigen den letzten gültigen Zug.
field_summary_before_notes = { $summary }.

file_not_opened = { $name } wurde nicht geöffnet: { $cause }.
file_only_first = Sie haben { $count } Dateien abgelegt, aber die Seite zeigt immer nur einen Zug. Nur { $name } wird geöffnet.
file_unreadable = die Datei ließ sich nicht lesen
file_overtaken = Sie sind zu etwas anderem gewechselt, bevor die Datei bereit war
worker_failed = der Hintergrundprozess ist fehlgeschlagen, vielleicht fehlt die Verbindung

offer_by_character = Ein Zeichen je Wagen
offer_by_word = Ein Wort je Wagen
offer_by_name = Als ganze Namen lesen
offer_by_line = Eine Zeile je Wagen
offer_leave_out =
    { $count ->
        [one] Zeile { $lines } auslassen
       *[other] Zeilen { $lines } auslassen
    }
offer_take =
    { $count ->
        [1] Diese Zeile als Wagen lesen
       *[other] Diese { $count } Zeilen als Wagen lesen
    }
offer_key = „{ $key }“ lesen
offer_table = Als Tabelle lesen
offer_counts = Als Anzahl von Wagen lesen
offer_as_is = So übernehmen
offer_usual = Wie üblich lesen

grid_toggle = Zeilen und Spalten
grid_title = So wurde die Liste gelesen
grid_title_question = In welcher Spalte stehen die Ziele?
grid_title_no_list = Der Text wurde nicht als Liste gelesen. Falls er eine ist, wählen Sie das Trennzeichen.
grid_close = Schließen
grid_hint = Ein Klick auf eine Überschrift liest die Ziele aus dieser Spalte. Zeilen mit Haken sind Wagen.
grid_sheet = Blatt
grid_encoding = Kodierung
grid_separator = Trennzeichen
separator_comma = Komma
separator_semicolon = Semikolon
separator_tab = Tabulator
separator_bar = Senkrechter Strich
separator_space = Leerzeichen
separator_aligned = Ab zwei Leerzeichen
separator_none = Keines: einfache Folge
grid_header = Kopfzeile
grid_no_header = Keine
grid_header_line = Zeile { $line }: { $start }
grid_car_column = Wagennummern
grid_no_car_column = Keine
grid_rows_heading = Zeile, gelesen als
grid_column = Spalte { $number }
grid_hidden_column = { $heading } (ausgeblendet)
grid_car = Wagen { $place }
grid_rows_shown = Zeilen { $first } bis { $last } von { $all }
grid_first = Anfang
grid_earlier = Zurück
grid_later = Weiter
grid_last = Ende
field_reading = Wird gelesen
field_opening = { $name } wird geöffnet
