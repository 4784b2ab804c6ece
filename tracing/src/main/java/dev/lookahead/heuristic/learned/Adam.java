package dev.lookahead.heuristic.learned;

/** The optimiser of Kingma and Ba, with the running means of the gradient and of its square. */
public record Adam(NetworkParameters mean, NetworkParameters square) {
    private static final double KEEP_MEAN = 0.9;
    private static final double KEEP_SQUARE = 0.999;
    private static final double TINY = 1e-10;
    /** A rare large error must not undo what has been learnt. */
    private static final double LONGEST_GRADIENT = 0.5;

    public static Adam of(NetworkParameters weights) {
        return new Adam(weights.zeros(), weights.zeros());
    }

    /** Makes the {@code step}th update, counting from 1. */
    public void update(NetworkParameters weights, NetworkParameters gradient, double rate, int step) {
        double clip = Math.min(1, LONGEST_GRADIENT / (gradient.length() + TINY));
        double meanSoFar = 1 - StrictMath.pow(KEEP_MEAN, step);
        double squareSoFar = 1 - StrictMath.pow(KEEP_SQUARE, step);
        for (String name : weights.names()) {
            double[] numbers = weights.get(name).data;
            double[] slopes = gradient.get(name).data;
            double[] means = mean.get(name).data;
            double[] squares = square.get(name).data;
            for (int i = 0; i < numbers.length; i++) {
                double slope = clip * slopes[i];
                means[i] = KEEP_MEAN * means[i] + (1 - KEEP_MEAN) * slope;
                squares[i] = KEEP_SQUARE * squares[i] + (1 - KEEP_SQUARE) * slope * slope;
                numbers[i] -= rate * means[i] / meanSoFar / (Math.sqrt(squares[i] / squareSoFar) + TINY);
            }
        }
    }
}
