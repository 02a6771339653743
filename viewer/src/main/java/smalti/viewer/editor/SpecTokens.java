package smalti.viewer.editor;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rsyntaxtextarea.modes.YamlTokenMaker;

/** YAML's tokens, with keys and params told apart from other words. It serves for JSON too. */
final class SpecTokens extends YamlTokenMaker {
    @Override
    public Token getTokenList(Segment text, int initialType, int startOffset) {
        Token first = super.getTokenList(text, initialType, startOffset);
        boolean isParam = false;
        for (Token token = first; token != null && token.isPaintable(); token = token.getNextToken()) {
            // An apostrophe in prose opens no string.
            if (token.getType() == TokenTypes.ERROR_CHAR || token.getType() == TokenTypes.ERROR_STRING_DOUBLE) {
                token.setType(TokenTypes.IDENTIFIER);
            }
            Token next = token.getNextToken();
            boolean isWord = token.getType() == TokenTypes.IDENTIFIER;
            isParam = isWord && (isParam || token.charAt(0) == '$');
            if (isParam) {
                token.setType(TokenTypes.VARIABLE);
            } else if (next != null
                    && next.isPaintable()
                    && next.charAt(0) == ':'
                    && (isWord || token.getType() == TokenTypes.LITERAL_STRING_DOUBLE_QUOTE)) {
                token.setType(TokenTypes.RESERVED_WORD);
            }
        }
        return first;
    }
}
