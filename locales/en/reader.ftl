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

## What a row of a list was taken for. Each is a short label, and a reason in read_left_out.

row_car = car
row_header = header
row_title = title
row_subheading = units or subheading
row_repeated_header = repeated header
# A numbered line of a form that is not filled in.
row_spare = spare line
row_total = total
row_footer = footer
row_comment = comment
row_hidden = hidden in the sheet
row_chosen = your choice

## Notes on what was skipped, merged or guessed. Each is a sentence. $lines is such as "3,7-9".

read_left_out = { $count ->
        [1] Left out line { $lines } ({ $reason }).
       *[other] Left out { $count } rows on lines { $lines } ({ $reason }).
    }
read_hidden_columns = { $count ->
        [1] Passed over column { $columns } (hidden in the sheet).
       *[other] Passed over { $count } columns: { $columns } (hidden in the sheet).
    }
read_merged = Merged spellings: { $merges }.
# An item of the list in read_merged.
read_merge = “{ $spelling }” as “{ $name }”
read_word_among_numbers = Most destinations are numbers, but “{ $name }” was read as one too.
read_mark_as_name = “{ $name }” was read as a destination, not as a missing one.
read_accent_twins = “{ $one }” and “{ $other }” differ only by an accent, and are two destinations.
# $cause is one of the questions below.
read_taken_as_is = Taken as it stands, despite this doubt: { $cause }.
read_no_line_to_leave_out = There is no line { $line } to leave out.
read_no_counts = Found no count of several cars.
read_numbers_uncalculated = Left car numbers empty that are formulas with no stored value.
read_reversed = Reversed: the last car listed arrives first.
read_no_header = There is no header, so the first row is a car.
read_out_of_order = The rows are not in order of position, and were read as they stand.
read_cell_of_lines = A quoted cell on line { $line } runs over several lines.
read_unheaded_cells = Cells with no heading, first on line { $line }, were passed over.
# $column is a heading or a number.
read_car_column_guessed = Took the column “{ $column }” for the car numbers.
read_car_columns_joined = Joined columns { $first } to { $last } into the car numbers.
read_json_key = Read what stands under “{ $key }”.
read_by_character = Read a character a car.
read_by_word = Read a word a car.
read_by_line = Read a line a car.
read_possible_heading = Read “{ $name }” as a car; delete it if it is a heading.
read_possible_count = Read line { $lines } as a car; delete it if it is the number of cars.
read_skipped_count = Read line { $lines } as the number of cars.
read_skipped_title = Skipped the title “{ $title }”.
read_skipped_label = Skipped the label “{ $label }”.
read_labelled_row = Read only the row “{ $label }”.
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
        [one] Took { $count } line end without a comma to part two cars.
       *[other] Took { $count } line ends without a comma to part two cars.
    }
read_blocks_joined = Read the rows before and after an empty line as one train.
read_counts = Read counts of cars, such as { $count } for “{ $name }”; a name in quotes is one car.
read_subscripts_in_names = Read the subscripts as part of the names; write A×2 for a count.
file_encoding_guessed = The file is not UTF-8, and was read as { $encoding }.
file_sheet_guessed = Read the sheet “{ $name }”.
file_sheet_unreadable = Read the sheet “{ $name }”, and passed over “{ $other }”, which cannot be read: { $cause }.
file_has_no_encoding = Read the sheet “{ $name }”; a workbook has no encoding to choose.

## Why input was refused. Each is a cause that may follow a colon, so it has no capital and no full stop.

read_on_line = line { $line }: { $cause }
read_at_character = line { $line }, character { $character }: { $cause }
read_empty = the input is empty
read_too_large = the input is larger than 10 MB, which is the limit
read_control_character = the text holds the control character { $code }; delete it
# The names in the next two are typed as they stand, and are not translated.
read_unknown_unit = the unit must be character, word, name or line
read_unknown_separator = the separator must be comma, semicolon, tab, bar, space or aligned
read_bad_lines = “{ $text }” is no line or range of lines, such as 3 or 7-9
read_no_destination = car { $car } has no destination
read_error_value = car { $car } has “{ $value }” in place of a destination
read_uncalculated =
    the destination of car { $car } is a formula with no stored value; open the workbook in a spreadsheet and save it again
read_name_too_long = the name “{ $name }” is over { $limit } characters long
read_car_names_differ = there are not as many car names as cars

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
    }; put names with a separator in quotes
read_quote_never_closed = a quotation mark opens here and is never closed
read_json_invalid = this JSON cannot be read at character { $character }
read_json_no_list = this JSON object has no list of cars, such as one named “train”
read_json_several_lists = this JSON object has several lists; keep one, or choose it as the column from { $keys }
read_json_train_in_string =
    the list “{ $list }” would be read, but the text under “{ $key }” looks like a train; choose one of them
read_json_no_object = this car is no JSON object

read_prose = this looks like prose, not a train; paste only the cars, or choose what makes one car
read_records =
    this looks like records of { $lines } lines for each car; put each car on one line, or choose what makes one car
read_several_trains = this text holds several trains, and the second begins here; keep one of them, or put all their cars in one row
read_fields_as_cars =
    this looks like a table with { $count } fields for each car, and each field would be a car; keep only the destinations, or read it as a table with a line for each car
read_uncut_columns = this looks like a table whose columns are parted by spaces; keep only the destinations, or read it as a table
read_one_car = all of “{ $name }” would be one car; choose what makes one car
read_one_cell = all of “{ $name }” would be one car; take the quotes off, or give each car a cell of its own
read_count_in_name = the number in “{ $name }” may be a count of cars, or part of the name
read_label_in_name = “{ $name }” seems to be a label, or to hold one; delete the label
read_words_as_cars =
    “{ $text }” seems to be a title or a label, or to hold one, and would be read as part of the train; delete it
read_before_brackets =
    “{ $text }” stands before the brackets and would be passed over; delete it if the brackets hold the whole train in its order
read_words_around_brackets = the train seems to be “{ $cars }”, but other text stands around its brackets; keep only the train
read_and_in_name = “{ $text }” seems to join two cars by a word such as “and”; part them by a comma, or put a name in quotes
read_comma_in_name = “{ $name }” may be one name, but its comma would part two cars; put each name in quotes
read_line_cut_into_words = “{ $name }” may be one name, but each of its words would be a car; choose what makes one car
read_wanted_order =
    “{ $label }” was read as the train, but looks like the wanted order of the cars in “{ $other }”; keep only the incoming train
read_numbers_between =
    names and numbers take turns, and “{ $one }” and “{ $other }” would be two cars; write a count as A×2, and part names by commas
read_train_as_name = “{ $name }” would be one destination, but looks like a whole train; keep one train only
read_punctuation_twins = “{ $one }” and “{ $other }” would be two destinations; delete the mark if they are one
read_own_heading = “{ $name }” is the heading of this column, and would be a car’s destination
read_heading_as_car = “{ $name }” looks like a header or a label, and would be a car; delete it, or choose what parts its columns
read_cars_as_title = { $count } rows above the header look like cars, but would be left out as a title
read_ditto = “{ $name }” seems to mean “the same as above”, but would be a destination of its own; write the name out
read_total_as_car = “{ $name }” looks like a total, and would be a car’s destination
read_spare_as_cars = { $count ->
        [1] the last row has a destination but no car number of its own, and may be a spare line
       *[other] the last { $count } rows have a destination but no car number of their own, and may be spare lines
    }
# In the next seven, $text is a row of a list.
read_total_row = “{ $text }” looks like a total, and would be a car
read_calculation_rows = the rows from “{ $text }” on look like a brake calculation or other figures, and would be cars
read_engine_row = “{ $text }” looks like the engine, and would be a car
read_example_row = “{ $text }” looks like the form’s example, and would be a car
read_group_row = “{ $text }” looks like the caption of a group of cars, and would be a car itself
read_words_for_number = “{ $text }” has words where the cars have numbers, and may be no car
read_unnumbered_row = “{ $text }” is not numbered like the cars, and no car has its destination, so it may be a summary
read_car_twice = the car “{ $name }” also stands on the line before, and would be two cars
read_row_of_cars = this row seems to stand for { $count } cars, but a row is read as one car
# $choice is one of the next four.
read_idle_choice = the choice of { $choice } has no effect on this input; take it back
read_choice_column = a column
read_choice_car_column = a column of car numbers
read_choice_unit = what makes one car
read_choice_layout = a separator, a header or rows
read_checkboxes = these lines have checkboxes such as “[ ]”; delete them, and keep the destinations
read_nested_lists = this JSON list holds further lists or objects; a train is one flat list, so keep one of them
read_count_differs =
    line { $lines } seems to state { $stated } cars, but { $found } follow; correct it, leave it out, or read it as a car
read_count_unclear = in “{ $text }” either number could be the count; write the count as a subscript, as in 5₃
read_count_zero = “{ $text }” has a count of no cars; put it in quotes if it is a name
read_unknown_mark = “{ $mark }” does not part cars; use commas, semicolons or spaces
read_quote_not_closed = this quotation mark is not closed at the end of a name
read_stray_bracket = “{ $text }” has a stray bracket; a train is one flat list
read_ellipsis = “{ $text }” stands for cars that are left out; list them all
read_missing_value = “{ $text }” is a missing value; put it in quotes if it is a name
read_key_and_value = “{ $text }” is a key with a value; list only the destinations, in the order of the cars
read_after_bracket = “{ $text }” stands after the closing bracket; delete it, or put # before it
read_bracket_never_closed = the train opens with “{ $open }” but does not end with “{ $close }”
read_nested_too_deeply = the brackets are nested too deeply; a train is one flat list
read_unknown_latex = the LaTeX at “{ $text }” is not understood

read_no_arrow = “{ $text }” is not of the form “car -> destination”
read_no_car_number = “{ $text }” is no car number; cars count from 1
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
file_damaged_workbook = this is a zip file but no readable workbook; save it again as xlsx, ods or CSV
file_unpacks_too_large = the workbook unpacks to more than { $limit } MB, which is the limit; save the list as CSV
file_too_many_cells = a sheet has more than { $limit } filled cells, which is the limit
file_empty_workbook = the workbook is empty
file_no_such_sheet = there is no sheet “{ $name }”; choose from { $sheets }
file_has_no_sheets = this file is no workbook, so it has no sheets
file_unknown_encoding = “{ $name }” is no known encoding, such as utf-8, windows-1251 or gbk
file_not_in_encoding = this file is not valid { $encoding } text
file_mixed_encodings = the file mixes UTF-8 with another encoding; save it as UTF-8

## Why a plan or a partition cannot be read, in the same form.

read_no_plan_number = “{ $text }” is no car or track number
read_car_name_unknown = the list has no car “{ $name }”; name all cars by their own numbers, or all by their places
read_car_name_shared = several cars have the number “{ $name }”; name the cars by their places
read_car_in_remark =
    “{ $text }” was taken for a remark, but names car { $car }, which is on no track; write only cars on a track’s line, and label all tracks alike
read_cars_before_colon = “{ $text }” stands before a colon, where only a track’s label may stand
read_numbers_in_brackets = in “{ $text }”, the numbers in brackets may be remarks; write only cars on a track’s line
read_numbers_after_bar =
    all cars stand before the bars, so “{ $text }” after a bar either repeats a car or is a remark; delete it
read_json_no_plan = this JSON is no plan; it needs a list of tracks, each a list of cars
read_no_track_column = this table has no column “track”
read_track_zero = tracks count from 1
read_plan_by_places = { $fault } (a plan names cars by their places, 1 to { $cars })
read_plan_by_lines = { $fault } (tracks are pulled out in the order of the lines, whatever their numbers)
read_plan_with_bars = { $fault } (each line was read as one track, with bars between its blocks)
read_split_misplaced = a split destination must stand between two chains in braces
read_too_many_parts = there are far more parts than destinations
read_brace_misplaced = “{ $mark }” is out of place; each chain is one pair of braces
read_unknown_destination = the train has no destination “{ $name }”
read_chain_never_closed = the last chain has no closing brace
