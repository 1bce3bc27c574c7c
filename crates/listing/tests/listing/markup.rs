//! Quoting, forum tags, web pages and rich text.

use super::*;

const LOW: &str = "10 A=[PI]|20 IF A<5 PRINT \"LOW\"";

#[test]
fn a_post_is_unwrapped() {
    let texts = [
        "> 10 A=π\n> 20 IF A<5 PRINT \"LOW\"",
        "On Monday you wrote:\n>> 10 A=π\n> >\n> > 20 IF A<5 PRINT \"LOW\"\n\nIt works.",
        ">10 A=π\n>20 IF A<5 PRINT \"LOW\"\n>RUN",
        "> 10 A=π\n20 IF A<5 PRINT \"LOW\"",
        "10 A=π\n> 20 IF A<5 PRINT \"LOW\"",
        "Mine: [CODE=basic]10 A=π\n20 IF A<5 PRINT \"LOW\"[/CODE] Thanks",
        "[quote=\"A B\"][font=Courier]10 A=π\n20 IF A<[b]5[/b] PRINT \"LOW\"[/font][/quote]",
        "> [code]10 A=π\n> 20 IF A<5 PRINT \"LOW\"[/code]",
        "```10 A=π\n20 IF A<5 PRINT \"LOW\"```",
        "`10 A=π`\n**20 IF A<5 PRINT \"LOW\"**",
    ];
    check(0, &texts.map(|text| (text, LOW)));
    check(1, &[("10 IF A\n> 5 PRINT A", "10 IF A>5 PRINT A")]);
}

#[test]
fn a_web_page_is_unwrapped() {
    let texts = [
        "10 A=&pi;\n20 IF A&lt;5 PRINT &quot;LOW&quot;",
        "10 A=&#960;<BR>\n20&nbsp;IF A&#x3C;5 PRINT &amp;quot;LOW&#148;<br />",
        "<pre>10 A=π\n20 IF A<5 PRINT \"LOW\"</pre>",
        "<P>10 A=π<P>20 IF A<5 PRINT \"LOW\"",
        "<code>10 A=π\n20 IF A<5 PRINT \"LOW\"</code>",
        "<div class=\"a\"><b>10</b> A=π</div>\n  <div>20 <span style='x'>IF</span> A&lt;5 PRINT \"LOW\"</div>",
        "<table><tr><td>10</td>\n<td>A=π</td></tr><tr><td>20</td><td>IF A&lt;5 PRINT \"LOW\"</td></tr></table>",
        "<!DOCTYPE html><html><head><title>5 END</title><script>\n1 END\nif (a<b) {}</script></head>\n\
         <body><!--\n2 END --><p class=MsoNormal>10 A=π<o:p></o:p></p>\n\n<p>20 IF A&lt;5\nPRINT &quot;LOW&quot;</p><p>Have fun</body>",
        "<blockquote>&gt; 10 A=π<br>&gt; 20 IF A&lt;5 PRINT \"LOW\"</blockquote>",
    ];
    check(0, &texts.map(|text| (text, LOW)));
    check(
        0,
        &[
            (
                "<pre>10 IF A<B LET C=D>1\n20 IF A<>B END</pre>",
                "10 IF A<B LET C=D>1|20 IF A<>B END",
            ),
            (
                "10 PRINT \"<BR></P>\":REM <PRE>",
                "10 PRINT \"<BR></P>\":REM <PRE>",
            ),
            ("10 A=B<C>D", "10 A=B<C>D"),
        ],
    );
    assert!(
        refusal("<pre>10 END</pre><pre>100 END</pre>")
            .message
            .contains("2 listings")
    );
}

#[test]
fn rich_text_is_unwrapped() {
    let texts = [
        "{\\rtf1\\ansi\\ansicpg1252\\cocoartf2761\n{\\fonttbl\\f0\\fswiss\\fcharset0 Helvetica;}\n{\\colortbl;\\red255;}\n{\\*\\expandedcolortbl;;}\n\
         \\pard\\tx566\\f0\\fs24 \\cf0 10 A=\\uc0\\u960 \\\n20 IF A<5 PRINT \\'93LOW\\'94}",
        "{\\rtf1{\\info{\\title 5 END}}10\\tab A=\\u960?\\par\r\n20 IF A<5 PR\r\nINT {\\b\\ldblquote LOW\\rdblquote}\\par}\0",
        "{\\rtf1{\\fonttbl{\\f0\\fcharset0 A;}{\\f1\\fcharset161 A;}}\\f0 10 A=\\f1\\'f0\\f0\\line 20 IF A<5 PRINT \"LOW\"}",
        "{\\rtf1{\\fonttbl{\\f0 A;}{\\f1\\fcharset2 Symbol;}}10 A={\\f1 p}\\par 20 IF A<5 PRINT \"LOW\"}",
    ];
    check(0, &texts.map(|text| (text, LOW)));
}

#[test]
fn a_place_has_the_files_row() {
    let listing = load("<html>\n<body>\n<p>10 A=1<br>20 B=2<br>\n30 IF A&lt;1 END");
    assert_eq!(pointed(&listing.place(1, 0..1)), (3, "B"));
    assert_eq!(pointed(&listing.place(2, 2..3)), (4, "<"));
}

#[test]
fn nothing_in_a_string_is_a_tag() {
    let menu = "10 PRINT \"<A> OR <BR></B>\":REM <S> SUB";
    let texts = [
        format!("<pre>{menu}</pre>"),
        format!("<p>{menu}<br>"),
        format!("A &amp; B\n\n{menu}\n\nBye."),
    ];
    check(0, &texts.each_ref().map(|text| (text.as_str(), menu)));
    check(
        0,
        &[
            (
                "[code]10 PRINT \"[B]UY[/B]\";[/code]",
                "10 PRINT \"[B]UY[/B]\";",
            ),
            ("A &amp; B\n10 PRINT \"&lt;\";", "10 PRINT \"&LT;\";"),
            ("<p>10 PRINT \"&lt;A&gt;\"</p>", "10 PRINT \"<A>\""),
            (
                "10 PRINT <span class=q>\"</span>A<span class=q>\"</span>",
                "10 PRINT \"A\"",
            ),
            (
                "<p>10 PRINT \"A<br>20 PRINT \"B\"",
                "10 PRINT \"A|20 PRINT \"B\"",
            ),
            ("10 REM SUM<br>20 A=1<br>30 END", "10 REM SUM|20 A=1|30 END"),
        ],
    );
}

#[test]
fn a_viewers_row_numbers_are_left_out() {
    let texts = [
        "     1\t10 A=π\n     2\t20 IF A<5 PRINT \"LOW\"",
        "1 Title\n2\n3 10 A=π\n4 ' note\n5 20 IF A<5 PRINT \"LOW\"\n6",
        "41:10 A=π\n42:20 IF A<5 PRINT \"LOW\"",
        "  9 │ 10 A=π\n 10 │ 20 IF A<5 PRINT \"LOW\"",
        "Mine:\n\n1. 10 A=π\n2. 20 IF A<5 PRINT \"LOW\"",
    ];
    check(0, &texts.map(|text| (text, LOW)));
    check(
        0,
        &[
            ("1  1 A=1\n2  2 END", "1 A=1|2 END"),
            ("1  10 END", "10 END"),
        ],
    );
    check(
        1,
        &[
            ("1 GOTO\n  2\n2 END", "1 GOTO 2|2 END"),
            ("10 IF A>\n1.5 PRINT A", "10 IF A>1.5 PRINT A"),
        ],
    );
}
