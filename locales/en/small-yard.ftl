## The choice of yard.

yard_button = Yard…
yard_button_set = Yard: changed
yard_button_tracks =
    { $tracks ->
        [one] Yard: { $tracks } track
       *[other] Yard: { $tracks } tracks
    }
yard_form_title = The yard
yard_form_lead = In the paper, the destinations may leave in any order, and there are as many tracks as needed.
yard_form_order = Order
yard_form_tracks = Tracks
yard_form_any_tracks = any
yard_form_bad_tracks = Enter a whole number of tracks, such as 3, or leave the field empty. Until then, the yard stays as it was.
yard_form_scheme = Scheme
order_any = Any order, as in the paper
order_ascending = Ascending
order_descending = Descending
order_own = My own
scheme_as_needed = One roll-in if possible, else fewest pulls
station_place = { $station }, place { $place }
stations_help = Drag a station to its place, or move it with the arrow keys. The first one leaves first.
yard_line_aside = Your order of stations does not fit this train, and is kept for later: { $cause }.
yard_add_stations = Add the new stations to my order
yard_stack_puzzle =
    You may know a similar puzzle from a course on data structures. In that puzzle, cars leave one at a time, so fewer
    tracks are enough. Here, all cars of a track leave together, after the last car has rolled.
yard_refused = This yard cannot be used: { $cause }. The pictures show the paper’s yard.
yard_has_no_plan = There is no plan for this yard: { $cause }.

## The picture of the routes.

picture_routes = Routes
heading_run = run { $track }
legend_routes = disc: this pull moves the cars; number: its track
legend_route_numbers = disc: this pull moves the cars; number: its value
legend_route_counts = routes for each number of pulls
routes_runs = runs, and their cars
routes_stations = stations, and their cars
routes_pulls = pulls
routes_none_left = no route left
routes_possible = a route
routes_waiting = waits on track { $track }
routes_waits_too_long = cannot skip pull { $pull }
routes_has_left = cannot go out twice
# One of the next two words stands under each pull. It says whether the track goes back over the
# hump or out of the yard.
routes_back = back
routes_out = out
routes_next_tracks = each car rolls to the track of its next disc
routes_next_tracks_after = pull { $pull }, track { $track }: each car rolls to its next disc
note_counts_double = with a track for each pull, the routes double
note_counts_add = on { $tracks } tracks, each number is the sum of the { $tracks } before
note_enough_routes = runs: { $runs }; the fewest pulls with enough routes: { $pulls }
routes_needed = { $runs } runs
describe_routes = Routes. A row for each run, with the pulls that move it.
describe_route = Run { $run }, for { $destinations }: pulls { $pulls }.

## The plots of pulls and rolls against the number of tracks.

trade_off_title = Fewer tracks, more work
trade_off_lead =
    With too few tracks, cars go over the hump again. Choose a point in a plot to watch that schedule in the yard.
trade_off_tracks = tracks
trade_off_pulls = Pulls
trade_off_rolls = Rolls
trade_off_one_pass = One roll-in
trade_off_plot = { $title } against tracks. The table has the same figures.

## "Why not fewer pulls?"

pulls_section_runs = Runs
pulls_section_routes = Routes
pulls_runs_free =
    Cut the outgoing train wherever a car stands behind one that arrived later. The pieces are called
    { TERM("run", "runs") }. With one track for each run, they form a plan. So every sorted train has at least { $runs }
    of them.
pulls_runs_ordered =
    Wherever a car must leave behind one that arrived later, a new lap begins. The cars of one lap are called a
    { TERM("run", "run") }. This station order needs at least { $runs } of them.
pulls_own_route =
    If the same pulls move two cars, these cars keep their order. So each run needs its own { TERM("route", "route") }.
pulls_listed =
    A car rolls onto one track, and the next pull of that track moves it. So { $pulls ->
        [one] { $pulls } pull offers
       *[other] { $pulls } pulls offer
    } only { $routes ->
        [1] this one route
       *[other] these { $routes } routes
    }, too few for { $runs } runs.
pulls_counted =
    On { $tracks } tracks, the number of routes doubles with each pull, up to pull { $tracks }. After that, each number
    is the sum of the { $tracks } numbers before it.
pulls_doubled = As long as each pull has a track of its own, one more pull doubles the number of routes.
pulls_least = It takes { $least } pulls to get { $runs } routes.
pulls_optimal =
    This schedule takes { $pulls ->
        [one] { $pulls } pull
       *[other] { $pulls } pulls
    }, and no schedule can take fewer.
pulls_open =
    This schedule takes { $pulls } pulls, but the lower bound is only { $least }. To get the fewest pulls, use the radix
    sort on an optimal plan.
note_own_route = cars on one route keep their order; routes needed: { $runs }
note_pulls_needed = pulls: at least { $least } needed, { $pulls } used
