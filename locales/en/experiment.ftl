## The experiment's form.

experiment_title = The paper’s experiment, compared with the optimum
experiment_lead =
    Every method runs on the same trains, as in the paper’s Section VIII. Click a train in a plot to open it.
experiment_sizes = Cars
experiment_count = Trains of each size
experiment_first_seed = First seed
# "Run" is a verb here: this button starts the experiment.
experiment_run = Run
experiment_csv = Results as CSV
experiment_progress = Trains done
experiment_running = Running.
experiment_stopped =
    { $total ->
        [one] Stopped after { $done } of { $total } train.
       *[other] Stopped after { $done } of { $total } trains.
    }
experiment_finished =
    { $total ->
        [1] The train is done.
       *[other] All { $total } trains are done.
    }

## The plot for one size of train. A series is a method or a bound.

series_split = SPLIT
series_optimum = Optimum
series_lower_bound = Proven lower bound
series_clique_bound = ⌈(ω + 1) / 2⌉
# This is a number with one decimal, such as 16.5. Write your language's decimal sign.
plot_decimal = { $whole }.{ $tenth }
plot_title =
    { $cars ->
        [one] Random trains of { $cars } car
       *[other] Random trains of { $cars } cars
    }
plot_train_axis = train
plot_tracks_axis =
    { $is_mean ->
        [yes] mean tracks
       *[no] tracks
    }
plot_mean = { $series }, mean { $mean }
# This is one item of the lists $figures and $means below.
plot_figure = { $series } { $figure }
plot_train = { $train }: { $figures }
plot_description = { $title }. Mean tracks: { $means }.
plot_name = Plot { $number }: { $title }
plot_svg = Plot as SVG

## The tables under a plot.

# The next four messages are column headings. The columns count the trains on which GREEDY-PC takes
# fewer tracks than the row's method, the same number, or more.
wins_against = GREEDY-PC against
wins_fewer = wins
wins_equal = ties
wins_more = loses
wins_proven =
    { $total ->
        [one] The optimum is proven for { $proven } of { $total } train.
       *[other] The optimum is proven for { $proven } of { $total } trains.
    }
trials_list = List the trains
trials_title = Tracks per train
trials_train = Train
trials_seed =
    { $has_seed ->
        [yes] Seed { $seed }
       *[no] Train { $seed }
    }
trains_none = the list has no train; write one train on each line

## Other trains than the paper’s, and other axes.

experiment_kind = Trains
experiment_kind_uniform = Uniform, as in the paper
experiment_kind_destinations = With a fixed number of destinations
experiment_kind_groups = With cars that arrive in groups
experiment_kind_list = My own list
experiment_destinations = Destinations
experiment_groups = Mean group size
experiment_list = One train on each line
experiment_rule = Your rule, if any
experiment_changed = Press Run to use these settings.
experiment_against = Plot the tracks
experiment_axis =
    { $axis ->
        [train] train by train
        [cars] against cars
       *[destinations] against destinations
    }
plot_cars_axis = cars
plot_destinations_axis = destinations
plot_random_trains = Random trains
plot_own_trains = Your trains
plot_with_destinations =
    { $count ->
        [one] { $trains }, with { $count } destination
       *[other] { $trains }, with { $count } destinations
    }
plot_in_groups = { $trains }, in groups of about { $size }
plot_column = { $axis }: { $place }. Trains: { $count }. Means: { $means }.
