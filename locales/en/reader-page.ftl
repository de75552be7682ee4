## The train's field.

field_label = Train
field_placeholder = Paste a sequence such as 1, 2, 1, 3, 2, or drop a car list
field_edit_all = Edit all
field_clear = Clear
field_reverse = Reverse
field_last_good_train = The pictures show the last valid train.
# $summary is read_summary or read_summary_of_list. Notes follow it.
field_summary_before_notes = { $summary }.

file_not_opened = { $name } was not opened: { $cause }.
file_only_first = You dropped { $count } files, but the page shows one train at a time. Only { $name } is opened.
# The next three messages follow a colon, so they have no capital and no full stop.
file_unreadable = it could not be read
file_overtaken = you went on to something else before it was ready
worker_failed = the background worker failed, perhaps because there is no connection

## Buttons that offer another reading. $lines lists line numbers, such as "3,7-9".

offer_by_character = One car per character
offer_by_word = One car per word
offer_by_name = Read as whole names
offer_by_line = One car per line
offer_leave_out = { $count ->
        [one] Leave out line { $lines }
       *[other] Leave out lines { $lines }
    }
offer_take = { $count ->
        [1] Read this row as a car
       *[other] Read these { $count } rows as cars
    }
# $key names a list in JSON.
offer_key = Read “{ $key }”
offer_table = Read as a table
offer_counts = Read as counts of cars
offer_as_is = Use it as it is
offer_usual = Read it the usual way

## The grid that shows how a list was read.

grid_toggle = Rows and columns
grid_title = How the list was read
grid_title_question = Which column holds the destinations?
grid_title_no_list = The text was not read as a list. If it is a list, choose its separator.
grid_close = Close
grid_hint = Click a heading to read the destinations from its column. Ticked rows are cars.
grid_sheet = Sheet
grid_encoding = Encoding
grid_separator = Separator
separator_comma = Comma
separator_semicolon = Semicolon
separator_tab = Tab
separator_bar = Vertical bar
separator_space = Space
separator_aligned = Two spaces or more
separator_none = None: a plain sequence
grid_header = Header
grid_no_header = None
# $start is the text of the row's first cells.
grid_header_line = Line { $line }: { $start }
# This labels the menu in which the user chooses the column of car numbers.
grid_car_column = Car numbers
grid_no_car_column = None
# This heading stands above each row's line number and its kind, such as "header".
grid_rows_heading = Line, read as
grid_column = Column { $number }
grid_hidden_column = { $heading } (hidden)
grid_car = car { $place }
grid_rows_shown = Rows { $first } to { $last } of { $all }
# The next four messages label the buttons that turn the grid's pages.
grid_first = First
grid_earlier = Earlier
grid_later = Later
grid_last = Last
field_reading = Reading
field_opening = Opening { $name }
