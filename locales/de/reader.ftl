### Wie eine Eingabe gelesen wurde, oder warum nicht. Maschinell übersetzt.

read_summary =
    { $cars } Wagen, { $destinations } { $destinations ->
        [one] Ziel
       *[other] Ziele
    }
read_summary_of_list =
    { $cars } Wagen, { $destinations } { $destinations ->
        [one] Ziel
       *[other] Ziele
    }, Spalte { $column }
read_quoted = „{ $text }“

row_car = Wagen
row_header = Kopfzeile
row_title = Titel
row_subheading = Einheiten oder Zwischentitel
row_repeated_header = wiederholte Kopfzeile
row_spare = freie Zeile
row_total = Summe
row_footer = Fußzeile
row_comment = Kommentar
row_hidden = im Blatt ausgeblendet
row_chosen = Ihre Wahl

read_left_out =
    { $count ->
        [1] Zeile { $lines } ausgelassen ({ $reason }).
       *[other] { $count } Zeilen ausgelassen: { $lines } ({ $reason }).
    }
read_hidden_columns = { $count ->
        [1] Spalte { $columns } übergangen (im Blatt ausgeblendet).
       *[other] { $count } Spalten übergangen: { $columns } (im Blatt ausgeblendet).
    }
read_merged = Schreibweisen zusammengeführt: { $merges }.
read_merge = „{ $spelling }“ als „{ $name }“
read_word_among_numbers = Die meisten Ziele sind Zahlen, aber auch „{ $name }“ wurde als Ziel gelesen.
read_mark_as_name = „{ $name }“ wurde als Ziel gelesen, nicht als fehlende Angabe.
read_accent_twins =
    „{ $one }“ und „{ $other }“ unterscheiden sich nur durch einen Akzent oder Umlaut. Sie wurden als zwei Ziele
    gelesen.
read_taken_as_is = Trotz dieses Zweifels so übernommen: { $cause }.
read_no_line_to_leave_out = Es gibt keine Zeile { $line }, die sich auslassen ließe.
read_no_counts = Der Text enthält keine Wagenzahlen wie A×2.
read_numbers_uncalculated = Wagennummern, die Formeln ohne gespeicherten Wert sind, bleiben leer.
read_reversed = Umgekehrt: Der zuletzt genannte Wagen kommt zuerst an.
read_no_header = Es gibt keine Kopfzeile, also ist die erste Zeile ein Wagen.
read_out_of_order = Die Zeilen sind nicht nach Position geordnet. Sie wurden von oben nach unten gelesen.
read_cell_of_lines = Eine Zelle in Anführungszeichen in Zeile { $line } reicht über mehrere Zeilen.
read_unheaded_cells = Zellen ohne Überschrift wurden übergangen. Die erste steht in Zeile { $line }.
read_car_column_guessed = Spalte „{ $column }“ als Wagennummern gelesen.
read_car_columns_joined = Spalten { $first } bis { $last } zu den Wagennummern zusammengefügt.
read_json_key = Gelesen wurde, was unter „{ $key }“ steht.
read_by_character = Ein Zeichen je Wagen gelesen.
read_by_word = Ein Wort je Wagen gelesen.
read_by_line = Eine Zeile je Wagen gelesen.
read_possible_heading = „{ $name }“ wurde als Wagen gelesen; löschen Sie es, falls es eine Überschrift ist.
read_possible_count = Zeile { $lines } wurde als Wagen gelesen; löschen Sie sie, falls sie die Wagenzahl angibt.
read_skipped_count = Zeile { $lines } als Wagenzahl gelesen.
read_skipped_title = Titel „{ $title }“ übersprungen.
read_skipped_label = Beschriftung „{ $label }“ übersprungen.
read_labelled_row = Nur die Zeile „{ $label }“ gelesen.
read_skipped_positions = Zeile der Positionen übersprungen.
read_skipped_line_numbers = Nummern vor { $count } Zeilen übersprungen.
read_skipped_remarks =
    { $count ->
        [one] { $count } Kommentar übersprungen.
       *[other] { $count } Kommentare übersprungen.
    }
read_joined_names =
    { $count ->
        [one] { $count } Name über ein Zeilenende hinweg zusammengefügt.
       *[other] { $count } Namen über ein Zeilenende hinweg zusammengefügt.
    }
read_line_ends_part =
    { $count ->
        [one] { $count } Zeilenende ohne Komma als Grenze zwischen zwei Wagen gelesen.
       *[other] { $count } Zeilenenden ohne Komma als Grenze zwischen zwei Wagen gelesen.
    }
read_blocks_joined = Die Zeilen vor und nach einer Leerzeile wurden als ein Zug gelesen.
read_counts = Wagenzahlen gelesen, etwa { $count } für „{ $name }“; ein Name in Anführungszeichen ist ein einzelner Wagen.
read_subscripts_in_names = Tiefgestellte Zahlen als Teil der Namen gelesen; schreiben Sie A×2 für eine Anzahl.
file_encoding_guessed = Die Datei ist nicht in UTF-8 und wurde als { $encoding } gelesen.
file_sheet_guessed = Blatt „{ $name }“ gelesen.
file_sheet_unreadable = Blatt „{ $name }“ gelesen und das nicht lesbare Blatt „{ $other }“ übergangen: { $cause }.
file_has_no_encoding = Blatt „{ $name }“ gelesen; eine Arbeitsmappe hat keine wählbare Kodierung.

read_on_line = Zeile { $line }: { $cause }
read_at_character = Zeile { $line }, Zeichen { $character }: { $cause }
read_empty = die Eingabe ist leer
read_too_large = die Eingabe ist größer als die erlaubten 10 MB
read_control_character = der Text enthält das Steuerzeichen { $code }; löschen Sie es
read_unknown_unit = die Einheit muss character, word, name oder line sein
read_unknown_separator = das Trennzeichen muss comma, semicolon, tab, bar, space oder aligned sein
read_bad_lines = „{ $text }“ ist keine Zeile und kein Zeilenbereich wie 3 oder 7-9
read_no_destination = Wagen { $car } hat kein Ziel
read_error_value = bei Wagen { $car } steht „{ $value }“ statt eines Ziels
read_uncalculated =
    das Ziel von Wagen { $car } ist eine Formel ohne gespeicherten Wert; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie neu
read_name_too_long = der Name „{ $name }“ ist länger als { $limit } Zeichen
read_car_names_differ = es gibt nicht so viele Wagennamen wie Wagen

read_which_column = das sieht nach einer Wagenliste aus; wählen Sie die Spalte der Ziele aus { $columns }
read_column_hidden = die Zielspalte ist im Blatt ausgeblendet; wählen Sie diese oder eine andere aus { $columns }
read_no_such_column = es gibt keine Spalte „{ $name }“; wählen Sie aus { $columns }
read_column_range = 1 bis { $last }
read_no_such_header = in Zeile { $line } beginnt keine Tabellenzeile, sie kann also nicht die Kopfzeile sein
read_only_cars = diese Liste hat eine Spalte für Wagen, aber keine für Ziele
read_only_header = das wurde als Kopfzeile gelesen, und darunter stehen keine Wagen; geben Sie jedem Wagen eine eigene Zeile
read_rows_quoted = jede Zeile ist eine einzige Zelle in Anführungszeichen; speichern Sie die Liste mit einer Zelle je Spalte
read_row_too_wide =
    diese Zeile hat { $cells } Zellen, die Liste aber { $columns } { $columns ->
        [one] Spalte
       *[other] Spalten
    }; setzen Sie Namen mit Trennzeichen in Anführungszeichen
read_quote_never_closed = hier wird ein Anführungszeichen geöffnet und nie geschlossen
read_json_invalid = dieses JSON ist bei Zeichen { $character } nicht lesbar
read_json_no_list = dieses JSON-Objekt hat keine Liste von Wagen, etwa eine namens „train“
read_json_several_lists = dieses JSON-Objekt hat mehrere Listen; behalten Sie eine, oder wählen Sie eine als Spalte aus { $keys }
read_json_train_in_string =
    die Liste „{ $list }“ würde gelesen, aber der Text unter „{ $key }“ sieht nach einem Zug aus; wählen Sie eines von beiden
read_json_no_object = dieser Wagen ist kein JSON-Objekt

read_prose = das sieht nach Fließtext aus, nicht nach einem Zug; fügen Sie nur die Wagen ein, oder wählen Sie, was als ein Wagen gilt
read_records =
    das sieht nach Datensätzen mit { $lines } Zeilen je Wagen aus; schreiben Sie jeden Wagen in eine Zeile, oder wählen Sie, was als ein Wagen gilt
read_several_trains = dieser Text enthält mehrere Züge, und hier beginnt der zweite; behalten Sie einen, oder schreiben Sie alle Wagen in eine Zeile
read_fields_as_cars =
    das sieht nach einer Tabelle mit { $count } Feldern je Wagen aus, und jedes Feld würde ein Wagen; behalten Sie nur die Ziele, oder lassen Sie es als Tabelle mit einer Zeile je Wagen lesen
read_uncut_columns =
    das sieht nach einer Tabelle aus, deren Spalten durch Leerzeichen getrennt sind; behalten Sie nur die Ziele, oder lassen Sie es als Tabelle lesen
read_one_car = „{ $name }“ wäre insgesamt nur ein Wagen; wählen Sie, was als ein Wagen gilt
read_one_cell =
    „{ $name }“ wäre insgesamt nur ein Wagen; entfernen Sie die Anführungszeichen, oder geben Sie jedem Wagen eine eigene Zelle
read_count_in_name = die Zahl in „{ $name }“ kann eine Anzahl von Wagen sein oder zum Namen gehören
read_label_in_name = „{ $name }“ scheint eine Beschriftung zu sein oder zu enthalten; löschen Sie die Beschriftung
read_words_as_cars =
    „{ $text }“ scheint ein Titel oder eine Beschriftung zu sein oder zu enthalten und würde als Teil des Zuges gelesen; löschen Sie das
read_before_brackets =
    „{ $text }“ steht vor den Klammern und würde übergangen; löschen Sie es, wenn die Klammern den ganzen Zug in seiner Reihenfolge enthalten
read_words_around_brackets =
    der Zug scheint „{ $cars }“ zu sein, aber um seine Klammern steht weiterer Text; behalten Sie nur den Zug
read_and_in_name =
    „{ $text }“ scheint zwei Wagen durch ein Wort wie „und“ zu verbinden; trennen Sie sie durch ein Komma, oder
    verwenden Sie Anführungszeichen, falls es ein einziger Name ist
read_comma_in_name =
    „{ $name }“ ist vielleicht ein einziger Name, aber sein Komma würde zwei Wagen trennen; setzen Sie jeden Namen in Anführungszeichen
read_line_cut_into_words =
    „{ $name }“ ist vielleicht ein einziger Name, aber jedes seiner Wörter würde ein Wagen; wählen Sie, was als ein Wagen gilt
read_wanted_order =
    „{ $label }“ wurde als Zug gelesen, sieht aber nach der gewünschten Reihenfolge der Wagen in „{ $other }“ aus; behalten Sie nur den Eingangszug
read_numbers_between =
    Namen und Zahlen wechseln sich ab, und „{ $one }“ und „{ $other }“ würden zwei Wagen; schreiben Sie eine Anzahl als A×2, und trennen Sie Namen durch Kommas
read_train_as_name = „{ $name }“ würde ein einziges Ziel, sieht aber nach einem ganzen Zug aus; behalten Sie nur einen Zug
read_punctuation_twins =
    „{ $one }“ und „{ $other }“ wären zwei Ziele; löschen Sie das Satzzeichen, wenn es dasselbe Ziel ist
read_own_heading = „{ $name }“ ist die Überschrift dieser Spalte, würde aber als Ziel eines Wagens gelesen
read_heading_as_car =
    „{ $name }“ sieht nach einer Kopfzeile oder Beschriftung aus, würde aber als Wagen gelesen; löschen Sie sie, oder
    wählen Sie das Trennzeichen der Spalten
read_cars_as_title = { $count } Zeilen über der Kopfzeile sehen nach Wagen aus, würden aber als Titel ausgelassen
read_ditto = „{ $name }“ heißt anscheinend „wie oben“, würde aber ein eigenes Ziel; schreiben Sie den Namen aus
read_total_as_car = „{ $name }“ sieht nach einer Summe aus, würde aber als Ziel eines Wagens gelesen
read_spare_as_cars = { $count ->
        [1] die letzte Zeile hat ein Ziel, aber keine eigene Wagennummer, und ist vielleicht eine Leerzeile des Formulars
       *[other] die letzten { $count } Zeilen haben ein Ziel, aber keine eigene Wagennummer, und sind vielleicht Leerzeilen des Formulars
    }
read_total_row = „{ $text }“ sieht nach einer Summe aus, würde aber als Wagen gelesen
read_calculation_rows =
    die Zeilen ab „{ $text }“ sehen nach einer Bremsberechnung oder anderen Angaben aus, würden aber als Wagen gelesen
read_engine_row = „{ $text }“ sieht nach der Lok aus, würde aber als Wagen gelesen
read_example_row = „{ $text }“ sieht nach dem Beispiel des Formulars aus, würde aber als Wagen gelesen
read_group_row = „{ $text }“ sieht nach der Überschrift einer Wagengruppe aus, würde aber als Wagen gelesen
read_words_for_number = „{ $text }“ hat Wörter, wo die Wagen Nummern haben, und ist vielleicht kein Wagen
read_unnumbered_row =
    „{ $text }“ ist nicht wie die Wagen nummeriert, und kein Wagen hat dieses Ziel; vielleicht ist es eine Zusammenfassung
read_car_twice = der Wagen „{ $name }“ steht schon in der Zeile davor und würde zu zwei Wagen
read_row_of_cars = diese Zeile steht anscheinend für { $count } Wagen, aber eine Zeile wird als ein Wagen gelesen
read_idle_choice = die Wahl { $choice } hat bei dieser Eingabe keine Wirkung; nehmen Sie sie zurück
read_choice_column = einer Spalte
read_choice_car_column = einer Spalte der Wagennummern
read_choice_unit = der Einheit für einen Wagen
read_choice_layout = von Trennzeichen, Kopfzeile oder Zeilen
read_checkboxes = diese Zeilen haben Kästchen wie „[ ]“; löschen Sie diese, und behalten Sie die Ziele
read_nested_lists =
    diese JSON-Liste enthält weitere Listen oder Objekte; ein Zug ist eine einfache Liste, behalten Sie also nur eine
read_count_differs =
    Zeile { $lines } nennt anscheinend { $stated } Wagen, gefunden wurden aber { $found }; Sie können sie berichtigen, auslassen oder als Wagen lesen lassen
read_count_unclear = in „{ $text }“ könnte jede der beiden Zahlen die Anzahl sein; stellen Sie die Anzahl tief, wie in 5₃
read_count_zero = „{ $text }“ gibt null Wagen an; setzen Sie es in Anführungszeichen, falls es ein Name ist
read_unknown_mark = „{ $mark }“ trennt keine Wagen; verwenden Sie Kommas, Semikolons oder Leerzeichen
read_quote_not_closed = dieses Anführungszeichen wird nicht am Ende eines Namens geschlossen
read_stray_bracket = „{ $text }“ hat eine überzählige Klammer; ein Zug ist eine einfache Liste
read_ellipsis = „{ $text }“ steht für ausgelassene Wagen; führen Sie alle auf
read_missing_value = „{ $text }“ ist ein fehlender Wert; setzen Sie es in Anführungszeichen, falls es ein Name ist
read_key_and_value = „{ $text }“ ist ein Schlüssel mit Wert; nennen Sie nur die Ziele, in der Reihenfolge der Wagen
read_after_bracket = „{ $text }“ steht nach der schließenden Klammer; löschen Sie es, oder setzen Sie # davor
read_bracket_never_closed = der Zug beginnt mit „{ $open }“, endet aber nicht mit „{ $close }“
read_nested_too_deeply = die Klammern sind zu tief verschachtelt; ein Zug ist eine einfache Liste
read_unknown_latex = der LaTeX-Code bei „{ $text }“ wird nicht verstanden

read_no_arrow = „{ $text }“ hat nicht die Form „Wagen -> Ziel“
read_no_car_number = „{ $text }“ ist keine Wagennummer; Wagen zählen ab 1
read_listed_twice = Wagen { $car } ist zweimal aufgeführt
read_not_listed = Wagen { $car } ist nicht aufgeführt
read_in_two_sets = Wagen { $car } liegt in zwei Mengen
read_in_no_set = Wagen { $car } liegt in keiner Menge
read_set_empty = die Menge „{ $name }“ ist leer
read_set_never_closed = diese Menge wird nie geschlossen
read_sets_share_name = zwei Mengen haben denselben Namen
read_outside_sets = „{ $text }“ gehört zu keiner Menge
read_cars_miscounted = die Eingabe nennt { $stated } Wagen, führt aber { $found } auf
read_destinations_miscounted = die Eingabe nennt { $stated } Ziele, führt aber { $found } auf

file_empty = die Datei ist leer
file_binary = das ist eine Binärdatei, kein Text und keine Arbeitsmappe
file_old_office = das ist eine alte oder passwortgeschützte Office-Datei; speichern Sie sie als xlsx oder CSV
file_has_password = diese Arbeitsmappe hat ein Passwort; speichern Sie sie ohne Passwort
file_other_workbook = diese Art von Arbeitsmappe ist nicht lesbar; speichern Sie sie als xlsx, ods oder CSV
file_document = das ist ein Dokument, etwa eine PDF- oder Word-Datei; kopieren Sie den Zug heraus und fügen Sie ihn ein
file_markup = das ist eine XML- oder HTML-Datei; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx oder CSV
file_archive = das ist ein Archiv, etwa eine ZIP-Datei; entpacken Sie es und öffnen Sie die Liste darin
file_damaged_workbook = das ist eine ZIP-Datei, aber keine lesbare Arbeitsmappe; speichern Sie sie neu als xlsx, ods oder CSV
file_unpacks_too_large = die Arbeitsmappe ist entpackt größer als die erlaubten { $limit } MB; speichern Sie die Liste als CSV
file_too_many_cells = ein Blatt hat mehr als die erlaubten { $limit } gefüllten Zellen
file_empty_workbook = die Arbeitsmappe ist leer
file_no_such_sheet = es gibt kein Blatt „{ $name }“; wählen Sie aus { $sheets }
file_has_no_sheets = diese Datei ist keine Arbeitsmappe und hat daher keine Blätter
file_unknown_encoding = „{ $name }“ ist keine bekannte Kodierung wie utf-8, windows-1251 oder gbk
file_not_in_encoding = diese Datei ist kein gültiger Text in { $encoding }
file_mixed_encodings = die Datei mischt UTF-8 mit einer anderen Kodierung; speichern Sie sie als UTF-8

read_no_plan_number = „{ $text }“ ist keine Wagen- oder Gleisnummer
read_car_name_unknown = die Liste hat keinen Wagen „{ $name }“; nennen Sie alle Wagen mit ihrer eigenen Nummer oder alle mit ihrer Position
read_car_name_shared = mehrere Wagen haben die Nummer „{ $name }“; nennen Sie die Wagen mit ihrer Position
read_car_in_remark =
    „{ $text }“ wurde für eine Bemerkung gehalten, nennt aber Wagen { $car }, der auf keinem Gleis steht; schreiben Sie nur Wagen in die Zeile eines Gleises, und beschriften Sie alle Gleise gleich
read_cars_before_colon = „{ $text }“ steht vor einem Doppelpunkt, wo nur die Beschriftung eines Gleises stehen darf
read_numbers_in_brackets =
    in „{ $text }“ sind die Zahlen in Klammern vielleicht Anmerkungen; schreiben Sie nur Wagen in die Zeile eines Gleises
read_numbers_after_bar =
    alle Wagen stehen schon vor einem „|“, also wiederholt „{ $text }“ nach einem „|“ einen Wagen oder ist eine
    Bemerkung; löschen Sie es
read_json_no_plan = dieses JSON ist kein Plan; nötig ist eine Liste von Gleisen, jedes eine Liste von Wagen
read_no_track_column = diese Tabelle hat keine Spalte „track“
read_track_zero = Gleise zählen ab 1
read_plan_by_places = { $fault } (ein Plan nennt Wagen mit ihrer Position, 1 bis { $cars })
read_plan_by_lines = { $fault } (Gleise werden in der Reihenfolge der Zeilen ausgezogen, unabhängig von ihrer Nummer)
read_plan_with_bars = { $fault } (jede Zeile wurde als ein Gleis gelesen, mit „|“ zwischen seinen Wagengruppen)
read_split_misplaced = ein geteiltes Ziel muss zwischen zwei Ketten in geschweiften Klammern stehen
read_too_many_parts = es gibt weit mehr Teile als Ziele
read_brace_misplaced = „{ $mark }“ steht an falscher Stelle; jede Kette ist ein Paar geschweifter Klammern
read_unknown_destination = der Zug hat kein Ziel „{ $name }“
read_chain_never_closed = der letzten Kette fehlt die schließende Klammer
