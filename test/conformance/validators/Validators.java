import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.mustangproject.validator.ZUGFeRDValidator;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/**
 * Puts files before veraPDF and Mustang, so that many share one JVM. A request is a line: a flavour of veraPDF or
 * "mustang", a space, and the file in Base64. The answer is a line too: the report in Base64.
 */
public class Validators {
  private static final int MOST_FAILURES_OF_A_RULE = 2;

  public static void main(String[] arguments) throws Exception {
    PrintStream answers = System.out;
    // Mustang logs to standard output.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    VeraGreenfieldFoundryProvider.initialise();
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line; (line = requests.readLine()) != null; ) {
      String[] parts = line.split(" ", 2);
      String report = report(parts[0], Base64.getDecoder().decode(parts[1]));
      answers.println(Base64.getEncoder().encodeToString(report.getBytes(StandardCharsets.UTF_8)));
    }
  }

  private static String report(String judge, byte[] file) {
    try {
      return judge.equals("mustang") ? mustang(file) : veraPdf(PDFAFlavour.byFlavourId(judge), file);
    } catch (Exception error) {
      return "refused: " + error + "\n";
    }
  }

  private static String mustang(byte[] file) {
    var validator = new ZUGFeRDValidator();
    // Notices are about XRechnung's rules, in invoices that do not claim to follow them.
    validator.disableNotices();
    return validator.validate(file, file[0] == '%' ? "invoice.pdf" : "invoice.xml");
  }

  /** A line for each failed check, and a last one with the verdict. */
  private static String veraPdf(PDFAFlavour flavour, byte[] file) throws Exception {
    var foundry = Foundries.defaultInstance();
    try (var parser = foundry.createParser(new ByteArrayInputStream(file), flavour);
        var validator = foundry.createValidator(flavour, MOST_FAILURES_OF_A_RULE, false, true, false)) {
      var result = validator.validate(parser);
      var report = new StringBuilder();
      for (TestAssertion check : result.getTestAssertions()) {
        var rule = check.getRuleId();
        report.append(rule.getClause() + "-" + rule.getTestNumber() + " " + check.getErrorMessage());
        report.append(" at " + check.getLocation().getContext() + "\n");
      }
      return report.append(result.isCompliant() ? "compliant" : "not compliant").toString();
    }
  }
}
