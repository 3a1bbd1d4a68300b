# Writes public soil, ore and radiation data from the gstat and sp packages as surveys.
suppressMessages({library(gstat); library(sp)})
save <- function(name, part, x, y, z) {
  path <- file.path(commandArgs(TRUE)[1], paste(name, part, "csv", sep = "."))
  write.csv(na.omit(data.frame(x = x, y = y, z = z)), path, row.names = FALSE)
}
data(jura); data(walker); data(coalash); data(sic2004); data(meuse)
for (metal in c("Cd", "Co", "Cr", "Cu", "Ni", "Pb", "Zn")) {
  save(paste("Jura", metal), "given", jura.pred$Xloc, jura.pred$Yloc, jura.pred[[metal]])
  save(paste("Jura", metal), "withheld", jura.val$Xloc, jura.val$Yloc, jura.val[[metal]])
}
truth <- as.data.frame(walker.exh)[seq(1, 78000, 23), ]
with(as.data.frame(walker.exh), save("Walker Lake", "grid", X, Y, V))
given <- as.data.frame(walker)
for (grade in c("V", "U")) {
  save(paste("Walker Lake", grade), "given", given$X, given$Y, given[[grade]])
  save(paste("Walker Lake", grade), "withheld", truth$X, truth$Y, truth[[grade]])
}
for (day in c("dayx", "joker")) {
  save(paste("SIC2004", day), "given", sic.val$x, sic.val$y, sic.val[[day]])
  save(paste("SIC2004", day), "withheld", sic.test$x, sic.test$y, sic.test[[day]])
}
save("Coal ash", "given", coalash$x, coalash$y, coalash$coalash)
for (metal in c("cadmium", "copper", "lead", "zinc")) {
  save(paste("Meuse", metal), "given", meuse$x, meuse$y, meuse[[metal]])
}
