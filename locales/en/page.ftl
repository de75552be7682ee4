## The page.

seed_refused = The seed must be a whole number from 0 to 4,294,967,295.
page_title = humpyard: sort a train on few tracks
language_choice = Language
language_not_loaded = That language could not be loaded. Check the connection, and reload the page.
worker_wrong = the background worker sent a wrong answer
dismiss = Dismiss

## The bar along the top.

nav_title = Main
nav_solve = Solve
nav_learn = Learn
nav_practise = Practise
nav_experiment = Experiment
present = Present
share = Share
list_keys = List the keys
switch_theme =
    { $is_dark ->
        [yes] Switch to the light theme
       *[no] Switch to the dark theme
    }
