## The steps of a user’s rule.

method_rule = Your rule
step_rule_begin = The destination with the least value of { $formula } goes next.
step_rule_least =
    { $is_tie ->
        [yes] From car { $car }, several destinations have the least value ({ $value }). Of those, { $destination } has the earliest first car.
       *[no] From car { $car }, { $destination } has the least value ({ $value }).
    }
step_rule_lap =
    { $begins_lap ->
        [yes] It has cars that have gone by, so { TERM("lap", "lap") } { $lap } begins.
       *[no] All its cars lie ahead, on { TERM("lap", "lap") } { $lap }.
    }
code_rule_compute = compute the formula for v
code_rule_take = take the v of least value
heading_value = value
score_not_a_number = none
note_rule =
    { $is_tie ->
        [yes] a tie in { $formula }: { $name } has the earlier first car
       *[no] { $name } has the least value of { $formula }
    }

## The field for the rule.

rule_editor = Your rule
rule_field = Formula
rule_names =
    A rule walks along the train in laps. The destination whose formula is least collects its cars next. You can use:
rule_still_shown = The page still shows the rule { $formula }.
rule_refused = the rule has an error at { $cause }
rule_candidates = The best candidates
rule_means = Mean tracks at 100 and 300 cars: { $small } and { $large }.
challenge_first = Can you beat GREEDY-PC’s { $small } and { $large }?
challenge_second = You beat GREEDY-PC. Now beat least waste’s { $small } and { $large }.
challenge_met = You beat both GREEDY-PC and least waste.

## The scoreboard.

scoreboard_title = Scoreboard
scoreboard_lead =
    Your rule runs on the 50 + 50 random trains of the paper’s experiment. To beat a method, take fewer tracks on average at both sizes. A second set of trains shows whether that holds elsewhere too.
scoreboard_waiting = The other methods are running
scoreboard_retry = Try again
challenge_title =
    { $is_met ->
        [yes] ✓ Beaten: { $method }.
       *[no] To beat: { $method }.
    }
challenge_open = It can be done.
challenge_holds =
    { $holds ->
        [yes] That holds on the second set too.
       *[no] That does not hold on the second set, so the rule may only suit these trains.
    }
scoreboard_set =
    { $is_paper ->
        [yes] The paper’s experiment (seeds 1 to 50)
       *[no] A second set, not for tuning (seeds 51 to 100)
    }
scoreboard_means = Mean tracks
scoreboard_size = { $cars } cars
scoreboard_worst = Open its worst train: { $cars } cars, { $tracks } tracks for an optimum of { $optimum }
scoreboard_find = Find a short train on which it fails
scoreboard_experiment = Try it on other kinds of train
scoreboard_kept = Your formulas so far, with the best first
scoreboard_forget = Remove { $formula }
challenge_tied = That is least waste itself, and it beats GREEDY-PC. Can you do better still?
scoreboard_against = Against it, your rule
