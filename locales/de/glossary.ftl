### Begriffe zum Nachschlagen. Maschinell übersetzt.

term_hump = der kleine Hügel, von dem jeder Wagen auf ein Richtungsgleis rollt
term_block = alle Wagen eines Ziels, ohne fremden Wagen dazwischen
term_interval = der Abschnitt des Zugs vom ersten bis zum letzten Wagen eines Ziels
term_omega = Omega: die größte Zahl von Intervallen über einem Wagen
term_colouring = jedes Ziel erhält ungeteilt das erste Gleis, auf dem es nichts überlappt
term_split = die späten Wagen eines Ziels beenden ein Gleis, seine frühen beginnen das nächste
term_triple = drei Ziele (a, b, c), bei denen sich b so teilen lässt, dass es hinter a und vor c steht
term_black_arc = ein Pfeil von einem Ziel zu einem anderen, das erst nach dessen Ende beginnt
term_blue_arc = der Pfeil a → b oder b → c eines teilbaren Tripels (a, b, c)
term_chain = Ziele, die auf einem Gleis aufeinander folgen
term_pseudochain = Ketten in einer Reihe, mit einem geteilten Ziel zwischen je zweien
term_q = die Ziele, unter denen GREEDY-PC nach Teilungen sucht
term_t = die nach ersten Wagen geordnete Liste der noch nutzbaren teilbaren Tripel in Q
term_visited = es hat seinen Platz in einer Pseudokette
term_optimum = die kleinste Zahl von Gleisen, auf denen sich der Zug sortieren lässt
term_lap = ein Gang am ganzen Zug entlang, vom ersten bis zum letzten Wagen
term_joint = die Stelle, an der das Ende eines Gleises auf den Anfang des nächsten trifft
term_gap = der Abschnitt zwischen zwei Wagen eines Ziels, in dem kein weiterer seiner Wagen steht
term_run = ein Stück des Ausgangszugs, dessen Wagen noch in Ankunftsreihenfolge stehen
term_pull = die Rangierlok holt alle Wagen von einem Gleis, zurück zum Ablaufberg oder aus dem Rangierbahnhof
term_route = die Abzüge, die einen Wagen bewegen
term_walk = die Zahl der Wagen, die man von hier an passiert, bis ein Ziel alle seine Wagen hat
term_need = der kürzeste Weg eines Ziels, vom besten Start aus
term_waste = um wie viel der Weg eines Ziels von hier aus länger ist als sein kürzester
