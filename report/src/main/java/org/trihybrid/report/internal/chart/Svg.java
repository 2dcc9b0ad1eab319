package org.trihybrid.report.internal.chart;

import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Encodes a picture as SVG, whose text can be searched and edited. */
final class Svg {
  /** The three have the same widths, and most machines have one of them. */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private Svg() {}

  static void write(Canvas canvas, OutputStream stream) throws IOException {
    try {
      Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
      copier.transform(new DOMSource(draw(canvas)), new StreamResult(stream));
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static Element draw(Canvas canvas) throws IOException, ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(4);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    canvas.paint(new GraphicsPen(graphics));
    Element root = graphics.getRoot();
    root.setAttribute("width", Integer.toString(canvas.width()));
    root.setAttribute("height", Integer.toString(canvas.height()));
    root.setAttribute("viewBox", "0 0 " + canvas.width() + " " + canvas.height());
    NodeList texts = root.getElementsByTagName("text");
    for (int at = texts.getLength() - 1; at >= 0; at--) {
      ((Element) texts.item(at)).setAttribute("font-family", FONTS);
    }
    return root;
  }
}
