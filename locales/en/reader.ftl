## How a train was read.

read_summary = { $cars } { $cars ->
        [one] car
       *[other] cars
    }, { $destinations } { $destinations ->
        [one] destination
       *[other] destinations
    }
# $column is a heading or a number.
read_summary_of_list = { $cars } { $cars ->
        [one] car
       *[other] cars
    }, { $destinations } { $destinations ->
        [one] destination
       *[other] destinations
    }, column { $column }
read_quoted = “{ $text }”

## The kinds of row in a list. Each is a short label in the grid, and a $reason in read_left_out.

row_car = car
row_header = header
row_title = title
row_subheading = units or subheading
row_repeated_header = repeated header
# An unused line is a numbered line of a form that nobody has filled in.
row_spare = unused line
row_total = total
row_footer = footer
row_comment = comment
row_hidden = hidden in the sheet
row_chosen = your choice

## Notes on what was skipped, merged or guessed. Each is a sentence.
## $lines lists line numbers, such as "3,7-9".

read_left_out = { $count ->
        [1] Left out line { $lines } ({ $reason }).
       *[other] Left out { $count } rows on lines { $lines } ({ $reason }).
    }
read_hidden_columns = { $count ->
        [1] Skipped column { $columns } (hidden in the sheet).
       *[other] Skipped { $count } columns: { $columns } (hidden in the sheet).
    }
read_merged = Merged spellings: { $merges }.
# This is one item of the list in read_merged.
read_merge = “{ $spelling }” as “{ $name }”
read_word_among_numbers = Most destinations are numbers, but “{ $name }” was also read as a destination.
read_mark_as_name = “{ $name }” was read as a destination, not as a sign that the destination is missing.
read_accent_twins = “{ $one }” and “{ $other }” differ only by an accent. They were read as two destinations.
# $cause is one of the refusals below, which the user has overruled.
read_taken_as_is = The text was used as it is, despite this doubt: { $cause }.
read_no_line_to_leave_out = There is no line { $line } to leave out.
read_no_counts = The text has no counts of cars, such as A×2.
read_numbers_uncalculated = Some car numbers are formulas with no stored value. They were left empty.
read_reversed = Reversed: the last car listed arrives first.
read_no_header = There is no header, so the first row is a car.
read_out_of_order = The rows are not sorted by their position numbers. They were read from top to bottom.
read_cell_of_lines = A quoted cell on line { $line } runs over several lines.
read_unheaded_cells = Cells with no heading were skipped. The first is on line { $line }.
# $column is a heading or a number.
read_car_column_guessed = The column “{ $column }” was read as the car numbers.
read_car_columns_joined = Joined columns { $first } to { $last } into the car numbers.
read_json_key = The value of “{ $key }” was read.
read_by_character = Each character was read as a car.
read_by_word = Each word was read as a car.
read_by_line = Each line was read as a car.
read_possible_heading = “{ $name }” was read as a car. Delete it if it is a heading.
read_possible_count = Line { $lines } was read as a car. Delete it if it is the number of cars.
read_skipped_count = Line { $lines } was read as the number of cars.
read_skipped_title = Skipped the title “{ $title }”.
read_skipped_label = Skipped the label “{ $label }”.
read_labelled_row = Only the row “{ $label }” was read.
read_skipped_positions = Skipped the row of positions.
read_skipped_line_numbers = Skipped the numbers in front of { $count } lines.
read_skipped_remarks = { $count ->
        [one] Skipped { $count } comment.
       *[other] Skipped { $count } comments.
    }
read_joined_names = { $count ->
        [one] Joined { $count } name that ran over a line end.
       *[other] Joined { $count } names that ran over a line end.
    }
read_line_ends_part = { $count ->
        [one] { $count } line has no comma at its end. The next line starts a new car.
       *[other] { $count } lines have no comma at their end. The line after each starts a new car.
    }
read_blocks_joined = The rows before and after an empty line were read as one train.
read_counts =
    Some numbers were read as counts of cars, such as { $count } for “{ $name }”. Put a name in quotes to make it one
    car.
read_subscripts_in_names = The subscripts were read as part of the names. For a count of cars, write A×2.
file_encoding_guessed = The file is not UTF-8, and was read as { $encoding }.
file_sheet_guessed = The sheet “{ $name }” was read.
file_sheet_unreadable =
    The sheet “{ $name }” was read. The sheet “{ $other }” was skipped, because it cannot be read: { $cause }.
file_has_no_encoding = The sheet “{ $name }” was read. A workbook has no encoding to choose.

## Why input was refused. Each message may follow a colon, so it has no capital and no full stop.

read_on_line = line { $line }: { $cause }
read_at_character = line { $line }, character { $character }: { $cause }
read_empty = the input is empty
read_too_large = the input is larger than 10 MB, which is the limit
read_control_character = the text holds the control character { $code }; delete it
# Users type the values that the next two messages list, so do not translate those values.
read_unknown_unit = the unit must be character, word, name or line
read_unknown_separator = the separator must be comma, semicolon, tab, bar, space or aligned
read_bad_lines = “{ $text }” is not a line or range of lines, such as 3 or 7-9
read_no_destination = car { $car } has no destination
read_error_value = car { $car } has “{ $value }” in place of a destination
read_uncalculated =
    the destination of car { $car } is a formula with no stored value; open the workbook in a spreadsheet and save it again
read_name_too_long = the name “{ $name }” is over { $limit } characters long
read_car_names_differ = the number of car names differs from the number of cars

# $columns is a list of headings, or read_column_range.
read_which_column = this looks like a car list; choose its destination column from { $columns }
read_column_hidden = the destination column is hidden in the sheet; choose it or another from { $columns }
read_no_such_column = there is no column “{ $name }”; choose from { $columns }
read_column_range = 1 to { $last }
read_no_such_header = no row begins on line { $line }, so it cannot be the header
read_only_cars = this list has a column of cars but none of destinations
read_only_header = this was read as a header, and the list has no cars below it; give each car a line of its own
read_rows_quoted = each row is one quoted cell; save the list with a cell per column
read_row_too_wide =
    this row has { $cells } cells, but the list has { $columns } { $columns ->
        [one] column
       *[other] columns
    }; if a name contains the separator, put the name in quotes
read_quote_never_closed = a quotation mark opens here and is never closed
read_json_invalid = this JSON cannot be read at character { $character }
read_json_no_list = this JSON object has no list of cars, such as one named “train”
read_json_several_lists = this JSON object has several lists; keep one, or choose it as the column from { $keys }
read_json_train_in_string =
    the list “{ $list }” would be read, but the text under “{ $key }” looks like a train; choose one of them
read_json_no_object = this car is not a JSON object

read_prose = this looks like ordinary text, not a train; paste only the cars, or choose what counts as one car
read_records =
    this looks like records of { $lines } lines for each car; put each car on one line, or choose what counts as one car
read_several_trains = this text holds several trains, and the second begins here; keep one of them, or put all their cars in one row
read_fields_as_cars =
    this looks like a table with { $count } fields for each car, and each field would be a car; keep only the destinations, or read it as a table with a line for each car
read_uncut_columns =
    this looks like a table whose columns are separated by spaces; keep only the destinations, or read it as a table
read_one_car = all of “{ $name }” would be one car; choose what counts as one car
read_one_cell = all of “{ $name }” would be one car; remove the quotes, or give each car a cell of its own
read_count_in_name = the number in “{ $name }” may be a count of cars, or part of the name
read_label_in_name = “{ $name }” seems to be or contain a label; delete the label
read_words_as_cars =
    “{ $text }” seems to be or contain a title or a label, and would be read as part of the train; delete it
read_before_brackets =
    “{ $text }” stands before the brackets and would be skipped; delete it if the brackets hold the whole train in its
    order
read_words_around_brackets = the train seems to be “{ $cars }”, but other text stands around its brackets; keep only the train
read_and_in_name =
    “{ $text }” seems to join two cars by a word such as “and”; separate the cars with a comma, or use quotes if this is
    one name
read_comma_in_name = “{ $name }” may be one name, but its comma would make it two cars; put each name in quotes
read_line_cut_into_words =
    “{ $name }” may be one name, but each of its words would be a car; choose what counts as one car
read_wanted_order =
    “{ $label }” was read as the train, but looks like the wanted order of the cars in “{ $other }”; keep only the incoming train
read_numbers_between =
    names and numbers alternate, and “{ $one }” and “{ $other }” would be two cars; write a count as A×2, and separate
    names with commas
read_train_as_name = “{ $name }” would be one destination, but looks like a whole train; keep one train only
read_punctuation_twins =
    “{ $one }” and “{ $other }” would be two destinations; if they are the same destination, delete the punctuation mark
read_own_heading = “{ $name }” is the heading of this column, but would be read as a car’s destination
read_heading_as_car =
    “{ $name }” looks like a header or a label, but would be read as a car; delete it, or choose the separator of its
    columns
read_cars_as_title = { $count } rows above the header look like cars, but would be left out as a title
read_ditto =
    “{ $name }” seems to mean “the same as above”, but would be a destination of its own; write the destination’s name
    instead
read_total_as_car = “{ $name }” looks like a total, but would be read as a car’s destination
read_spare_as_cars = { $count ->
        [1] the last row has a destination but no car number of its own, and may be an unused line of the form
       *[other] the last { $count } rows have a destination but no car number of their own, and may be unused lines of the form
    }
# In the next seven messages, $text is a row of a list.
read_total_row = “{ $text }” looks like a total, but would be read as a car
read_calculation_rows =
    the rows from “{ $text }” on look like a brake calculation or other figures, but would be read as cars
read_engine_row = “{ $text }” looks like the engine, but would be read as a car
read_example_row = “{ $text }” looks like the form’s example, but would be read as a car
read_group_row = “{ $text }” looks like the caption of a group of cars, but would be read as a car
read_words_for_number = “{ $text }” has words where the cars have numbers, so it may not be a car
read_unnumbered_row = “{ $text }” is not numbered like the cars, and no car has its destination, so it may be a summary
read_car_twice = the car “{ $name }” is also on the line before, and would be read as two cars
read_row_of_cars = this row seems to stand for { $count } cars, but a row is read as one car
# $choice is one of the next four messages.
read_idle_choice = the choice of { $choice } has no effect on this input; remove that choice
read_choice_column = a column
read_choice_car_column = a column of car numbers
read_choice_unit = what counts as one car
read_choice_layout = a separator, a header or rows
read_checkboxes = these lines have checkboxes such as “[ ]”; delete them, and keep the destinations
read_nested_lists = this JSON list holds further lists or objects; a train is a single list, so keep only one of them
read_count_differs =
    line { $lines } seems to state { $stated } cars, but { $found } follow; correct it, leave it out, or read it as a car
read_count_unclear = in “{ $text }” either number could be the count; write the count as a subscript, as in 5₃
read_count_zero = “{ $text }” has a count of 0 cars; put it in quotes if it is a name
read_unknown_mark = “{ $mark }” cannot separate cars; use commas, semicolons or spaces
read_quote_not_closed = this quotation mark is not closed at the end of a name
read_stray_bracket = “{ $text }” has an extra bracket; a train is one list, with no lists inside it
read_ellipsis = “{ $text }” stands for cars that are left out; list them all
read_missing_value = “{ $text }” is a missing value; put it in quotes if it is a name
read_key_and_value = “{ $text }” is a key with a value; list only the destinations, in the order of the cars
read_after_bracket = “{ $text }” stands after the closing bracket; delete it, or put # before it
read_bracket_never_closed = the train opens with “{ $open }” but does not end with “{ $close }”
read_nested_too_deeply = the brackets are nested too deeply; a train is one list, with no lists inside it
read_unknown_latex = the LaTeX at “{ $text }” is not understood

read_no_arrow = “{ $text }” is not of the form “car -> destination”
read_no_car_number = “{ $text }” is not a car number; cars count from 1
read_listed_twice = car { $car } is listed twice
read_not_listed = car { $car } is not listed
read_in_two_sets = car { $car } is in two sets
read_in_no_set = car { $car } is in no set
read_set_empty = the set “{ $name }” is empty
read_set_never_closed = this set is never closed
read_sets_share_name = two sets have the same name
read_outside_sets = “{ $text }” belongs to no set
read_cars_miscounted = the input states { $stated } cars but lists { $found }
read_destinations_miscounted = the input states { $stated } destinations but lists { $found }

file_empty = the file is empty
file_binary = this is a binary file, not text or a workbook
file_old_office = this is an old or password-protected Office file; save it as xlsx or CSV
file_has_password = this workbook has a password; save it without one
file_other_workbook = this kind of workbook cannot be read; save it as xlsx, ods or CSV
file_document = this is a document, such as a PDF or Word file; copy the train out of it and paste that
file_markup = this is an XML or HTML file; open it in a spreadsheet and save it as xlsx or CSV
file_archive = this is an archive, such as a zip file; unpack it and open the list inside
file_damaged_workbook = this is a zip file but not a readable workbook; save it again as xlsx, ods or CSV
file_unpacks_too_large = the workbook unpacks to more than { $limit } MB, which is the limit; save the list as CSV
file_too_many_cells = a sheet has more than { $limit } filled cells, which is the limit
file_empty_workbook = the workbook is empty
file_no_such_sheet = there is no sheet “{ $name }”; choose from { $sheets }
file_has_no_sheets = this file is not a workbook, so it has no sheets
file_unknown_encoding = “{ $name }” is not a known encoding, such as utf-8, windows-1251 or gbk
file_not_in_encoding = this file is not valid { $encoding } text
file_mixed_encodings = the file mixes UTF-8 with another encoding; save it as UTF-8

## Why a plan or a partition cannot be read. These messages also have no capital and no full stop.

read_no_plan_number = “{ $text }” is not a car or track number
read_car_name_unknown =
    the list has no car “{ $name }”; name all cars by their own numbers, or all by their positions in the train
read_car_name_shared = several cars have the number “{ $name }”; name the cars by their positions in the train
read_car_in_remark =
    “{ $text }” was read as a remark, but names car { $car }, which is on no track; write only cars on a track’s line,
    and label all tracks alike
read_cars_before_colon = “{ $text }” stands before a colon, where only a track’s label may stand
read_numbers_in_brackets = in “{ $text }”, the numbers in brackets may be remarks; write only cars on a track’s line
read_numbers_after_bar =
    every car is already listed before a “|”, so “{ $text }” after a “|” either repeats a car or is a remark; delete it
read_json_no_plan = this JSON is not a plan; it needs a list of tracks, each a list of cars
read_no_track_column = this table has no column “track”
read_track_zero = tracks count from 1
read_plan_by_places = { $fault } (a plan names cars by their positions in the train, 1 to { $cars })
read_plan_by_lines = { $fault } (tracks are pulled out in the order of the lines, whatever their numbers)
read_plan_with_bars = { $fault } (each line was read as one track, with “|” between its blocks)
read_split_misplaced = a split destination must stand between two chains in braces
read_too_many_parts = there are far more parts than destinations
read_brace_misplaced = “{ $mark }” is in the wrong place; put each chain in one pair of braces
read_unknown_destination = the train has no destination “{ $name }”
read_chain_never_closed = the last chain has no closing brace
