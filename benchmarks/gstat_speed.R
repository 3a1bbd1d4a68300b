# Arguments: task, samples.csv, answer.csv, cells a side, neighbours. Prints the seconds, which
# leave out reading and writing.
suppressMessages(library(gstat))
given <- commandArgs(TRUE)
samples <- read.csv(given[2])
side <- as.numeric(given[4])
most <- if (given[5] == "0") Inf else as.numeric(given[5])
centres <- (seq_len(side) - 0.5) * 1000 / side
cells <- expand.grid(x = centres, y = rev(centres))
model <- vgm(0.9, "Sph", 300, 0.1)
seconds <- system.time(answer <- switch(given[1],
  kriging = krige(z ~ 1, ~x + y, samples, cells, model, nmax = most, debug.level = 0)[3:4],
  variogram = variogram(z ~ 1, ~x + y, samples, cutoff = 500, width = 500 / 15)["gamma"],
  crossvalidation = krige.cv(z ~ 1, ~x + y, samples, model = model, verbose = FALSE)[1:2],
  simulation = krige(z ~ 1, ~x + y, samples, cells, model, nmax = most, nsim = 10, debug.level = 0)[-(1:2)]
))["elapsed"]
write.csv(answer, given[3], row.names = FALSE)
cat(seconds)
