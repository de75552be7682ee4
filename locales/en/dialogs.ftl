## The toolbar of the first screen.

toolbar_examples = Examples
toolbar_random = Random
toolbar_open_file = Open file
toolbar_method = Method
toolbar_all_triples = GREEDY-PC, all triples
# This names the method that finds the fewest tracks.
toolbar_optimal = Optimal
# The paper's title stays in English.
solve_credit =
    Based on J. Dörpinghaus and R. Schrader, “A Graph-Theoretic Approach to the Train Marshalling Problem”, FedCSIS
    2018. Your train never leaves this browser.

## The dialogs.

dialog_close = Close
move_in_list_title = Keep only the destinations?
move_in_list =
    Your text has more than destinations, such as car numbers or comments. A car can be moved only if the field has the
    destinations alone. Press the button to remove the rest, and then move the car again. The browser’s Back button
    brings your text back.
move_on_copy = Use the destinations alone
move_unwritable = The car was not moved: the text of the new train would be read as a different train.
dialog_examples = Examples
dialog_random = Random train
dialog_share = Share and export
# "Keys" means the keys of the keyboard.
dialog_keys = Keys

## Each example has a name, and a line on what it shows.

# $number is the example's number in the paper, such as VI.1.
example_of_paper = Example { $number }
example_smallest_shows = A very small case: five cars on two tracks.
example_no_triples_shows = GREEDY-PC finds nothing to split, so it only builds chains.
example_fifty_cars_shows = The paper’s 50 cars fit on 7 tracks. Colouring needs 9.
example_one_split = One split
example_one_split_shows = Splitting destination 2 saves a track.
example_two_splits = Two splits in a row
example_two_splits_shows = A triple is appended, then a destination joins a chain.
example_all_differ = All three differ
example_all_differ_shows = Colouring takes 6 tracks, GREEDY-PC 5, the optimum 4.
example_greedy_loses = Greedy loses
example_greedy_loses_shows = GREEDY-PC takes 4 tracks, plain colouring only 3.
example_twice_round = Twice round
example_twice_round_shows = All intervals overlap, but 4 tracks are enough. From slides on Dahlhaus et al.

## The form for a random train.

random_cars = Cars
random_destinations = Destinations
# A seed is the number from which a random train is made.
random_seed = Seed
random_help =
    If you leave “Destinations” empty, every way to group the cars is equally likely. The same seed always gives the
    same train.
random_make = Make the train
# The page adds a capital and a full stop to each of the next three messages.
random_bad_cars = the number of cars must be a whole number
random_bad_destinations = the number of destinations must be a whole number
random_bad_seed = the seed must be a whole number

## Sharing and export.

share_link_heading = Link to exactly this view
share_link = Link
share_copy_link = Copy link
share_holds_all =
    The link holds the whole text or sheet. This includes other columns, and rows that are hidden or left out, such as
    the name of the person who signed the list.
share_holds_train = The link holds the destinations of the cars, and nothing else of the text or sheet.
share_last_good_train = The text in the field could not be read, so this link shows the last valid train.
share_train_alone = Share the train alone
share_too_long = This list is too long for a link. Share its file instead.
share_needs_yard = Choose another yard to export or embed a plan.
share_copied = Copied.
share_not_copied = The browser did not allow copying. Select the text and copy it yourself.
share_pictures_heading = Pictures of this step
share_export_picture =
    { $picture ->
        [intervals] Export the intervals
        [graph] Export the graph
        [routes] Export the routes
       *[yard] Export the yard
    }
share_no_png = The browser could not make the PNG. Try SVG.
share_solution_heading = The whole solution
share_csv = Plan as CSV
share_csv_semicolons = CSV with semicolons, for German Excel
share_json = Plan as JSON
share_work_list = Work list to print
share_handout = Printable handout of all steps
share_embed_heading = Embed in a course page
share_embed_pictures = Pictures to embed
# A caption is the explanation under a picture.
share_embed_caption = Caption
share_embed_code = Embed code
share_copy_embed_code = Copy embed code

## The printable handout.

handout_print = Print or save as PDF
handout_back = Back to the pictures
handout_earlier = Earlier steps
handout_later = Later steps
handout_title = { $method }, step by step
handout_train = Train: { $train }
# A step's caption follows this message directly, so the message ends in a space.
handout_step = { $step }. { $phase }.{" "}
